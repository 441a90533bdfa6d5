import { z } from 'zod';
import type { Database } from '@/db/connect';
import { AppError, invalidField } from '../errors';
import { Counter } from '../rate-limits/counter';
import { line } from '../schemas';
import { spendCode } from '../second-factor/spend-code';
import { givenPassword, verifyPassword } from '../users/passwords';
import { selectUsers } from '../users/user-queries';
import { startSession } from './sessions';

const attemptSchema = z.object({
  email: line(254).toLowerCase(),
  password: givenPassword,
  code: z.string().optional(),
});

/** A wrong address, a wrong password and a disabled account look alike. */
const refused = () =>
  new AppError('invalid', 'That email and password do not match an account. Check both and try again.');

/** Returns the id of a new session. Someone with a second factor is refused, on the field `code`, until they send one. */
export async function signInWithPassword(db: Database, attempt: unknown, clientAddress: string): Promise<string> {
  const { data } = attemptSchema.safeParse(attempt);
  if (!data) throw refused();
  const account = selectUsers(db)
    .select('password_hash')
    .where('email', '=', data.email)
    .where('disabled_at', 'is', null);

  const user = await new Counter(db, 'signInsByAddress', clientAddress).limitFailures(() =>
    new Counter(db, 'passwords', data.email).limitFailures(async () => {
      const found = await account.executeTakeFirst();
      if (!(await verifyPassword(found?.password_hash, data.password)) || !found) throw refused();
      return found;
    }),
  );

  const code = data.code?.trim();
  if (user.has_second_factor && !code) throw invalidField('code', 'Enter a code from your app, or a recovery code.');
  const second_factor = user.has_second_factor && code ? await spendCode(db, user.id, code) : undefined;

  return db.transaction().execute(async (trx) => {
    // The password may have been replaced while it was being checked, and that must end this session too.
    const unchanged = await trx
      .selectFrom('users')
      .select('id')
      .where('id', '=', user.id)
      .where('password_hash', '=', user.password_hash)
      .where('disabled_at', 'is', null)
      .forUpdate()
      .executeTakeFirst();
    if (!unchanged) throw refused();
    return startSession(trx, user, 'password', { second_factor });
  });
}
