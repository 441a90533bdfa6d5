import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { confirmPassword, withPassword } from '../account/confirm-password';
import { AppError } from '../errors';
import { seal } from '../secrets/encryption';
import { lockUser } from '../users/user-queries';
import { newTotpSecret, totpUri } from './totp';

/** Changes nothing about signing in until a code confirms that the app has the secret. */
export const startEnrolment = defineUseCase({
  access: 'enrolment',
  input: withPassword,
  output: z.object({ secret: z.string(), uri: z.string().meta({ description: 'What the QR code holds.' }) }),
  async run({ db, actor }, { current_password }) {
    await confirmPassword({ db, actor }, current_password);
    const [id, secret] = [randomUUID(), newTotpSecret()];
    await db.transaction().execute(async (trx) => {
      if ((await lockUser(trx, actor.id)).has_second_factor) {
        throw new AppError('conflict', 'Two-step sign-in is on already. Turn it off first to use another app.');
      }
      await trx.deleteFrom('second_factors').where('user_id', '=', actor.id).execute();
      await trx
        .insertInto('second_factors')
        .values({ id, user_id: actor.id, ...seal(secret, id) })
        .execute();
    });
    return { secret, uri: totpUri(secret, 'Clearview', actor.email) };
  },
});
