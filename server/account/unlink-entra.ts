import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { nothing } from '../schemas';
import { confirmPassword, withPassword } from './confirm-password';

/** Asking for the password also proves that a way in remains. */
export const unlinkEntra = defineUseCase({
  access: 'person',
  input: withPassword,
  output: nothing,
  async run({ db, actor }, { current_password }) {
    await confirmPassword({ db, actor }, current_password);
    await db.transaction().execute(async (trx) => {
      const unlinked = await trx
        .updateTable('users')
        .set({ entra_tenant_id: null, entra_object_id: null })
        .where('id', '=', actor.id)
        .where('entra_object_id', 'is not', null)
        .returning('id')
        .executeTakeFirst();
      if (!unlinked) return;
      await trx.deleteFrom('sessions').where('user_id', '=', actor.id).where('method', '=', 'entra').execute();
      await recordAudit(trx, actor, { action: 'user.entra_unlinked', subjectId: actor.id });
    });
  },
});
