import { once } from 'node:events';
import { createServer, isIPv6 } from 'node:net';
import { ConfigError } from '@/server/config';

const REACHED_AS_LOCALHOST = ['127.0.0.1', '::1', '0.0.0.0', '::'];
const LOOPBACK_OF_WILDCARD: Record<string, string> = { '0.0.0.0': '127.0.0.1', '::': '::1' };

const httpAddress = (host: string, port: number) => `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;

/** Says `localhost` where it can: sign-in redirects there, and a cookie set for 127.0.0.1 would not follow. */
export const publicAddress = (host: string, port: number) =>
  httpAddress(REACHED_AS_LOCALHOST.includes(host) ? 'localhost' : host, port);

export const localAddress = (host: string, port: number) => httpAddress(LOOPBACK_OF_WILDCARD[host] ?? host, port);

/** Finds out now what the web server would otherwise find out after a minute of building. */
export async function checkCanListen(host: string, port: number) {
  let fault = await listenFault(host, port);
  // Browsers try ::1 first for `localhost`, so whatever listens there would answer in our place.
  if (!fault && host === '127.0.0.1' && (await listenFault('::1', port)) === 'EADDRINUSE') fault = 'EADDRINUSE';

  if (!fault) return;
  if (fault === 'EADDRINUSE') {
    throw new ConfigError(`Port ${port} is already in use. Stop what is using it, or set PORT to another.`);
  }
  if (fault === 'EACCES') {
    throw new ConfigError(`This user may not listen on port ${port}. Set PORT to 1024 or higher.`);
  }
  throw new ConfigError(`The setting HOST must be an address of this machine, such as 127.0.0.1 (${fault}).`);
}

async function listenFault(host: string, port: number): Promise<string | undefined> {
  const server = createServer((socket) => socket.destroy()).listen(port, host);
  try {
    await once(server, 'listening');
  } catch (error) {
    return (error as NodeJS.ErrnoException).code ?? String(error);
  }
  await once(server.close(), 'close');
  return undefined;
}
