import dns from 'node:dns';
import http from 'node:http';
import https from 'node:https';
import type { LookupFunction } from 'node:net';
import { parseRetryAfter } from '@/server/clients/http';
import { VERSION } from '@/server/version';
import type { AddressPolicy, DeliveryProblem } from '../vocabulary';
import { allowsIp, refusalOf } from './address-rule';

export interface Letter {
  address: string;
  headers: Record<string, string>;
  body: string;
}

/** All that is kept of an attempt. Without a problem, it was delivered. */
export interface Outcome {
  problem?: DeliveryProblem;
  status?: number;
  retryAfterSeconds?: number;
}

class AddressRefused extends Error {}

/** The socket dials what this returns, so a name cannot resolve one way for the check and another for the call. */
const checkedLookup =
  (policy: AddressPolicy): LookupFunction =>
  (hostname, options, done) =>
    dns.lookup(hostname, { ...options, all: true }, (error, found) => {
      if (error) return done(error, []);
      const [first] = found;
      if (!first || !found.every(({ address }) => allowsIp(address, policy))) return done(new AddressRefused(), []);
      return options.all ? done(null, found) : done(null, first.address, first.family);
    });

/**
 * One POST on a connection of its own. It follows no redirect and never reads the answer's body.
 * Not `fetch`, whose shared dispatcher gives no say in which addresses are dialled.
 */
export async function post(
  { address, headers, body }: Letter,
  policy: AddressPolicy,
  timeoutSeconds: number,
): Promise<Outcome> {
  if (refusalOf(address, policy)) return { problem: 'address_refused' };

  const url = new URL(address);
  const request = (url.protocol === 'https:' ? https : http).request(url, {
    method: 'POST',
    headers: { ...headers, 'content-type': 'application/json', 'user-agent': `Clearview/${VERSION}` },
    agent: false,
    lookup: checkedLookup(policy),
  });
  const { promise, resolve } = Promise.withResolvers<Outcome>();
  const timer = setTimeout(() => resolve({ problem: 'timeout' }), timeoutSeconds * 1000);
  request.on('response', (response) => resolve(outcomeOf(response)));
  request.on('error', (error) => resolve({ problem: problemOf(error) }));
  request.end(body);
  return promise.finally(() => {
    clearTimeout(timer);
    request.destroy();
  });
}

function outcomeOf({ statusCode: status = 0, headers }: http.IncomingMessage): Outcome {
  if (status >= 200 && status < 300) return { status };
  const problem = status >= 300 && status < 400 ? 'redirected' : 'rejected';
  return { status, problem, retryAfterSeconds: parseRetryAfter(headers['retry-after']) };
}

function problemOf(error: NodeJS.ErrnoException): DeliveryProblem {
  if (error instanceof AddressRefused) return 'address_refused';
  if (error.syscall === 'getaddrinfo') return 'unknown_host';
  return /CERT|TLS|SSL|SIGNATURE|EPROTO/.test(error.code ?? '') ? 'certificate' : 'unreachable';
}
