import type { Database } from '@/db/connect';
import type { Actor } from '../access/actor';
import { AppError } from '../errors';
import { findTokenActor } from '../tokens/find-token-actor';

export type SessionLookup = () => Promise<Actor | undefined>;

/** An API token if one is sent, else the session cookie. A wrong token never falls back to the cookie. */
export async function authenticate(db: Database, request: Request, sessionActor: SessionLookup) {
  // Other schemes are left alone: a reverse proxy in front may ask for Basic.
  const token = /^Bearer\b\s*(.*)$/i.exec(request.headers.get('authorization') ?? '')?.[1];
  if (token !== undefined) return findTokenActor(db, token);

  const actor = await sessionActor();
  if (actor && request.method !== 'GET' && !isFromOwnPage(request)) {
    throw new AppError('forbidden', "A change made with a session must come from Clearview's own pages.");
  }
  return actor;
}

/** Browsers attach cookies to requests that other sites cause, but also say where those came from. */
export function isFromOwnPage({ headers }: Request) {
  const site = headers.get('sec-fetch-site');
  if (site) return site === 'same-origin';
  const origin = URL.parse(headers.get('origin') ?? '');
  return origin !== null && origin.host === (headers.get('x-forwarded-host') ?? headers.get('host'));
}
