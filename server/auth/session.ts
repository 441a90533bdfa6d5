import { cache } from 'react';
import { database } from '../database';
import { sessionIdInCookie } from './next-auth';
import { findSessionActor } from './sessions';

/** The person whose session cookie came with this request. */
export const sessionActor = cache(async () => {
  const id = await sessionIdInCookie();
  return id ? findSessionActor(database(), id) : undefined;
});

/** The same person, as far as the browser needs to know them. */
export async function currentViewer() {
  const actor = await sessionActor();
  if (!actor) return undefined;
  const { id, name, email, role, tenantProfileIds, session } = actor;
  return { id, name, email, role, limited: tenantProfileIds !== 'all', mustEnrol: session.mustEnrol };
}
