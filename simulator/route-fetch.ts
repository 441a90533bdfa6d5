import { Agent, buildConnector, setGlobalDispatcher } from 'undici';
import { isLoopbackHost, isSimulatedHost } from './hosts';

/**
 * Makes this process's `fetch` carry Microsoft's https addresses to the simulator, as plain HTTP with their Host
 * header intact. Loopback is dialled as usual, and every other host is refused before it is even looked up.
 */
export function routeFetchToSimulator(url: string): void {
  const simulator = new URL(url);
  if (!isLoopbackHost(simulator.hostname)) throw new Error(`The simulator must be on loopback, and ${url} is not.`);

  const dial = buildConnector({ allowH2: false });
  const connect: buildConnector.connector = (target, done) => {
    if (isLoopbackHost(target.hostname)) return dial(target, done);
    if (isSimulatedHost(target.hostname)) {
      return dial({ protocol: 'http:', hostname: simulator.hostname, port: simulator.port }, done);
    }
    done(new Error(`${target.hostname} is blocked: only the simulator and loopback can be reached.`), null);
  };
  setGlobalDispatcher(new Agent({ allowH2: false, connect }));
}
