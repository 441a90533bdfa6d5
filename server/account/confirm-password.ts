import { z } from 'zod';
import type { PersonContext } from '../access/use-case';
import { invalidField } from '../errors';
import { Counter } from '../rate-limits/counter';
import { givenPassword, verifyPassword } from '../users/passwords';

export const withPassword = z.strictObject({ current_password: givenPassword });

/** Asked before the ways into an account change, so that an unattended screen is not enough to take it over. */
export function confirmPassword({ db, actor }: PersonContext, password: string) {
  return new Counter(db, 'passwords', actor.email).limitFailures(async () => {
    const user = await db.selectFrom('users').select('password_hash').where('id', '=', actor.id).executeTakeFirst();
    if (!(await verifyPassword(user?.password_hash, password))) {
      throw invalidField('current_password', 'This is not your password.');
    }
  });
}
