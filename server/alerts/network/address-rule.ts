import { isIP } from 'node:net';
import type { AddressPolicy } from '../vocabulary';
import { isLoopbackIp, isPublicIp } from './ip-ranges';

/** Which addresses a webhook may have. Pure: nothing here looks a name up. No refusal repeats the address. */

export const REFUSALS = {
  malformed: 'This must be a whole address that starts with https://.',
  credentials: 'This cannot hold a user name or password.',
  plain_http: 'This must start with https://. The setting WEBHOOK_ADDRESSES can allow plain http.',
  private: 'This is a private or reserved address. The setting WEBHOOK_ADDRESSES can allow those.',
  not_loopback: 'This installation sends only to its own machine: localhost, 127.0.0.1 or [::1].',
};

const LOCAL_NAME = /^[^.]*$|\.(localhost|localdomain|local|internal|home\.arpa)$/;

export function allowsIp(ip: string, policy: AddressPolicy) {
  return policy === 'any' || (policy === 'loopback' ? isLoopbackIp(ip) : isPublicIp(ip));
}

/** Undefined for an address that is allowed. What its name resolves to must still pass `allowsIp`. */
export function refusalOf(address: string, policy: AddressPolicy): keyof typeof REFUSALS | undefined {
  // The parser brings every spelling of an IP address (octal, hex, one number, wide digits) to the usual one.
  const url = URL.parse(address);
  if (url?.protocol !== 'https:' && url?.protocol !== 'http:') return 'malformed';
  if (url.username || url.password) return 'credentials';
  if (policy === 'any') return undefined;

  const host = url.hostname.replace(/^\[|\]$/g, '');
  if (policy === 'loopback') return host === 'localhost' || isLoopbackIp(host) ? undefined : 'not_loopback';
  if (isIP(host) ? !isPublicIp(host) : LOCAL_NAME.test(host.replace(/\.+$/, ''))) return 'private';
  return url.protocol === 'http:' ? 'plain_http' : undefined;
}
