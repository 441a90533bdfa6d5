import { cache } from 'react';
import { database } from '../database';
import { findUserActor } from '../users/find-user-actor';
import { auth } from './next-auth';

/** The person whose session cookie came with this request. */
export const sessionActor = cache(async () => {
  const userId = (await auth())?.user?.id;
  return userId ? findUserActor(database(), userId) : undefined;
});

/** The same person, as far as the browser needs to know them. */
export async function currentViewer() {
  const actor = await sessionActor();
  return actor && { name: actor.name, email: actor.email, role: actor.role, limited: actor.tenantProfileIds !== 'all' };
}
