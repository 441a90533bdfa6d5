import { z } from 'zod';
import type { Database } from '@/db/connect';
import { recordAudit } from '../audit/record-audit';
import { line } from '../schemas';
import { findUserActor } from './find-user-actor';
import { MAX_PASSWORD_LENGTH, verifyPassword } from './passwords';

const attemptSchema = z.object({ email: line(254).toLowerCase(), password: z.string().max(MAX_PASSWORD_LENGTH) });

/** The user's id, or nothing: a wrong address, a wrong password and a disabled account look alike. */
export async function signInWithPassword(db: Database, attempt: unknown): Promise<string | undefined> {
  const { data } = attemptSchema.safeParse(attempt);
  if (!data) return undefined;
  const user = await db
    .selectFrom('users')
    .select(['id', 'password_hash'])
    .where('email', '=', data.email)
    .executeTakeFirst();
  if (!(await verifyPassword(user?.password_hash, data.password)) || !user) return undefined;
  const actor = await findUserActor(db, user.id);
  if (!actor) return undefined;
  await db.transaction().execute((trx) => recordAudit(trx, actor, { action: 'user.signed_in', subjectId: user.id }));
  return user.id;
}
