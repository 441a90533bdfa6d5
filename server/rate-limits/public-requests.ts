import type { Database } from '@/db/connect';
import { RateLimitError } from '../errors';
import { clientAddress } from './client-address';
import { Counter } from './counter';

type RequestHeaders = Pick<Headers, 'get'>;

export const countVisit = (db: Database, headers: RequestHeaders) =>
  new Counter(db, 'visits', clientAddress(headers)).spend();

/** For whatever a secret link opens: counts the visit, and refuses an address that has tried too many wrong links. */
export async function admitLinkVisit(db: Database, headers: RequestHeaders) {
  await countVisit(db, headers);
  await new Counter(db, 'wrongLinks', clientAddress(headers)).check();
}

/** The same guess counts once, so that a page which keeps asking about a revoked link locks nobody out. */
export async function noteWrongLink(db: Database, headers: RequestHeaders, guess: string) {
  const address = clientAddress(headers);
  const { count } = await new Counter(db, 'wrongLinks', `${address} ${guess}`).add();
  if (count === 1) await new Counter(db, 'wrongLinks', address).add();
}

/** A refusal for a browser that came for a page. Any other error is thrown again. */
export function tooManyRequests(error: unknown): Response {
  if (!(error instanceof RateLimitError)) throw error;
  const headers = { 'retry-after': String(error.retryAfterSeconds), 'cache-control': 'no-store' };
  return new Response(error.message, { status: 429, headers });
}

/** Wraps a hand-written public route handler. An answer of 404 counts as a wrong link. */
export async function limitPublicRequest(db: Database, request: Request, handle: () => Promise<Response>) {
  const refusal = await admitLinkVisit(db, request.headers).catch(tooManyRequests);
  if (refusal) return refusal;
  const response = await handle();
  if (response.status === 404) await noteWrongLink(db, request.headers, request.url);
  return response;
}
