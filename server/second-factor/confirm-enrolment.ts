import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { endSessionsOf } from '../auth/sessions';
import { now } from '../clock';
import { AppError, invalidField } from '../errors';
import { Counter } from '../rate-limits/counter';
import { line } from '../schemas';
import { unseal } from '../secrets/encryption';
import { lockUser } from '../users/user-queries';
import { recoveryCodesSchema, replaceRecoveryCodes } from './recovery-codes';
import { stepOfCode } from './totp';

export const confirmEnrolment = defineUseCase({
  access: 'enrolment',
  input: z.strictObject({ code: line(100) }),
  output: recoveryCodesSchema,
  run: ({ db, actor }, { code }) =>
    new Counter(db, 'codes', actor.id).limitFailures(() =>
      db.transaction().execute(async (trx) => {
        await lockUser(trx, actor.id);
        const factor = await trx
          .selectFrom('second_factors')
          .selectAll()
          .where('user_id', '=', actor.id)
          .executeTakeFirst();
        if (!factor || factor.confirmed_at) throw new AppError('conflict', 'No app is being set up. Start again.');
        const last_step = stepOfCode(unseal(factor, factor.id), code);
        if (!last_step)
          throw invalidField('code', 'This code is wrong. Check the time on your phone, and try the next.');

        await trx
          .updateTable('second_factors')
          .set({ confirmed_at: now(), last_step })
          .where('id', '=', factor.id)
          .execute();
        // The others began with a password alone.
        await endSessionsOf(trx, actor.id, { except: actor.session.id });
        await recordAudit(trx, actor, { action: 'second_factor.added', subjectId: actor.id });
        return replaceRecoveryCodes(trx, factor.id);
      }),
    ),
});
