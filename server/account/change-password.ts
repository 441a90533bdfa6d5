import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { endSessionsOf } from '../auth/sessions';
import { nothing } from '../schemas';
import { hashPassword, newPassword } from '../users/passwords';
import { revokeUserLinks } from '../users/user-links';
import { confirmPassword, withPassword } from './confirm-password';

export const changePassword = defineUseCase({
  access: 'person',
  input: withPassword.extend({ password: newPassword }),
  output: nothing,
  async run({ db, actor }, { current_password, password }) {
    await confirmPassword({ db, actor }, current_password);
    const password_hash = await hashPassword(password);
    await db.transaction().execute(async (trx) => {
      await trx.updateTable('users').set({ password_hash }).where('id', '=', actor.id).execute();
      await endSessionsOf(trx, actor.id, { except: actor.session.id });
      await revokeUserLinks(trx, actor.id);
      await recordAudit(trx, actor, { action: 'user.password_changed', subjectId: actor.id });
    });
  },
});
