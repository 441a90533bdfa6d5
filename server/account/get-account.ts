import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { count } from '../schemas';
import { userSchema } from '../users/schemas';
import { findUser } from '../users/user-queries';

export const getAccount = defineUseCase({
  access: 'person',
  input: z.strictObject({}),
  output: userSchema.extend({ recovery_codes_left: count }),
  async run({ db, actor }) {
    const codes = await db
      .selectFrom('recovery_codes')
      .innerJoin('second_factors', 'second_factors.id', 'second_factor_id')
      .select('second_factor_id')
      .where('user_id', '=', actor.id)
      .execute();
    return { ...(await findUser(db, actor.id)), recovery_codes_left: codes.length };
  },
});
