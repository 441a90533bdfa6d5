import { isLoginHost } from '../hosts';

/** Where a browser finds the simulator's copy of a Microsoft login page. Any other address is left as it is. */
export function browserAddress(simulatorUrl: string, address: string): string {
  const [, host = '', rest] = address.match(/^https:\/\/([^/]+)(\/.*)$/) ?? [];
  return isLoginHost(host) ? `${new URL(simulatorUrl).origin}/browser/${host}${rest}` : address;
}

/** The reverse: the address at Microsoft that one of the simulator's own stands for, if any. */
export function microsoftAddress({ pathname, search }: URL): URL | undefined {
  const [, host = '', path] = pathname.match(/^\/browser\/([^/]+)(\/.*)$/) ?? [];
  return isLoginHost(host) ? new URL(`https://${host}${path}${search}`) : undefined;
}
