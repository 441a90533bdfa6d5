import type { Database, Transaction } from '@/db/connect';
import type { SignInMethod } from '@/db/schema';
import type { Person } from '../access/actor';
import { recordAudit } from '../audit/record-audit';
import { fromNow, HOUR_MS, now } from '../clock';
import { actorOf, selectUsers, type User } from '../users/user-queries';

export const SESSION_MS = 12 * HOUR_MS;

/** Returns the session's id. That opens nothing by itself: it counts only inside next-auth's encrypted cookie. */
export async function startSession(trx: Transaction, user: User, method: SignInMethod, detail?: object) {
  const { id } = await trx
    .insertInto('sessions')
    .values({ user_id: user.id, method, expires_at: fromNow(SESSION_MS) })
    .returning('id')
    .executeTakeFirstOrThrow();
  await trx.updateTable('users').set({ last_signed_in_at: now() }).where('id', '=', user.id).execute();
  await recordAudit(trx, actorOf(user), { action: 'user.signed_in', subjectId: user.id, after: { method, ...detail } });
  return id;
}

/** Read on every request, so that a changed role or a disabled account counts at once. */
export async function findSessionActor(db: Database, id: string): Promise<Person | undefined> {
  const user = await selectUsers(db)
    .innerJoin('sessions', 'sessions.user_id', 'users.id')
    .crossJoin('installation')
    .select(['sessions.method', 'installation.require_second_factor'])
    .where('sessions.id', '=', id)
    .where('sessions.expires_at', '>', now())
    .where('users.disabled_at', 'is', null)
    .executeTakeFirst();
  if (!user) return undefined;
  // What a sign-in through Entra takes is decided there, by the provider's own policies.
  const mustEnrol = user.require_second_factor && user.method === 'password' && !user.has_second_factor;
  return { ...actorOf(user), session: { id, mustEnrol } };
}

export async function endSession(db: Database, id: string) {
  await db.deleteFrom('sessions').where('id', '=', id).execute();
}

export async function endSessionsOf(trx: Transaction, userId: string, { except }: { except?: string } = {}) {
  const all = trx.deleteFrom('sessions').where('user_id', '=', userId);
  await (except ? all.where('id', '<>', except) : all).execute();
}
