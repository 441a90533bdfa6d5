import { defineUseCase } from '../access/use-case';
import { confirmPassword, withPassword } from '../account/confirm-password';
import { recordAudit } from '../audit/record-audit';
import { AppError } from '../errors';
import { recoveryCodesSchema, replaceRecoveryCodes } from './recovery-codes';

export const renewRecoveryCodes = defineUseCase({
  access: 'person',
  input: withPassword,
  output: recoveryCodesSchema,
  async run({ db, actor }, { current_password }) {
    await confirmPassword({ db, actor }, current_password);
    return db.transaction().execute(async (trx) => {
      const factor = await trx
        .selectFrom('second_factors')
        .select('id')
        .where('user_id', '=', actor.id)
        .where('confirmed_at', 'is not', null)
        .forUpdate()
        .executeTakeFirst();
      if (!factor) throw new AppError('conflict', 'Two-step sign-in is off, so there are no recovery codes.');
      await recordAudit(trx, actor, { action: 'second_factor.codes_renewed', subjectId: actor.id });
      return replaceRecoveryCodes(trx, factor.id);
    });
  },
});
