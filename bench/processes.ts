import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';

const bundle = (name: string) => join(import.meta.dirname, '..', 'dist', `${name}.mjs`);

export async function startSimulatorProcess() {
  const child = fork(bundle('simulator'), { execArgv: [] });
  const [{ url }] = (await once(child, 'message')) as [{ url: string }];
  return { url, stop: () => child.kill() };
}

const REPORT_PEAK = 'process.on("exit", () => process.stdout.write("peak " + process.resourceUsage().maxRSS))';

/** The built worker, as `npm start` runs it. Stopping it gives the most memory that it ever held, in megabytes. */
export function startWorkerProcess(env: Record<string, string>) {
  const child = fork(bundle('worker'), {
    env: { ...process.env, ...env },
    execArgv: [`--import=${pathToFileURL(bundle('preload'))}`, `--import=data:text/javascript,${REPORT_PEAK}`],
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  const output = child.stdout ? text(child.stdout) : '';
  return {
    get running() {
      return child.exitCode === null && child.signalCode === null;
    },
    async stop() {
      child.kill();
      const kilobytes = /peak (\d+)$/.exec(await output)?.[1];
      if (!kilobytes) throw new Error(`The worker did not stop cleanly:\n${await output}`);
      return Number(kilobytes) / 1024;
    },
  };
}
