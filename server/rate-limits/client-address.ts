import { subscribe } from 'node:diagnostics_channel';
import type { IncomingMessage } from 'node:http';
import { isIPv4, isIPv6 } from 'node:net';
import { config } from '../config';

export const PEER_HEADER = 'x-clearview-peer';

/**
 * Next shows no socket to its routes, and passes on whatever X-Forwarded-For a client sends. So the address of the
 * connection is written on each request as it arrives, over anything that the client put there.
 */
export function notePeerAddresses() {
  subscribe('http.server.request.start', (message) => {
    const { request } = message as { request: IncomingMessage };
    request.headers[PEER_HEADER] = request.socket.remoteAddress ?? '';
  });
}

/** Whom a request is counted against. Each proxy adds to the end of X-Forwarded-For; what is before that is hearsay. */
export function clientAddress(headers: Pick<Headers, 'get'>, proxies = config().TRUSTED_PROXIES): string {
  const forwarded = proxies > 0 ? headers.get('x-forwarded-for')?.split(',').at(-proxies)?.trim() : undefined;
  return network(forwarded || headers.get(PEER_HEADER) || 'unknown');
}

/** Some proxies add the port. An IPv6 client has a whole /64 to choose from. */
function network(text: string) {
  const address = /^\[(.+)\](?::\d+)?$/.exec(text)?.[1] ?? text.replace(/^([\d.]+):\d+$/, '$1');
  const unmapped = address.replace(/^::ffff:/i, '');
  if (isIPv4(unmapped) || !isIPv6(address)) return unmapped;
  const [head = [], tail = []] = address.split('::').map((half) => (half ? half.split(':') : []));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  const prefix = groups.slice(0, 4).map((group) => Number.parseInt(group, 16).toString(16));
  return `${prefix.join(':')}::/64`;
}
