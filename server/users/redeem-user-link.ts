import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { endSessionsOf } from '../auth/sessions';
import { AppError } from '../errors';
import { Counter } from '../rate-limits/counter';
import { hashPassword, newPassword } from './passwords';
import { spendUserLink } from './user-links';
import { actorOf } from './user-queries';

/** Sets a password, and signs nobody in: a second factor is still asked for. */
export const redeemUserLink = defineUseCase({
  access: 'public',
  input: z.strictObject({ secret: z.string().max(200), password: newPassword }),
  output: z.object({ email: z.string(), has_second_factor: z.boolean() }),
  run: ({ db }, { secret, password }) =>
    db.transaction().execute(async (trx) => {
      const spent = await spendUserLink(trx, secret, ['invitation', 'reset']);
      if (!spent)
        throw new AppError('not_found', 'This link is wrong, has expired or has been used. Ask for a new one.');
      const { user, kind } = spent;
      // Whoever knew the old password could have linked a Microsoft account of their own.
      await trx
        .updateTable('users')
        .set({ password_hash: await hashPassword(password), entra_tenant_id: null, entra_object_id: null })
        .where('id', '=', user.id)
        .execute();
      await endSessionsOf(trx, user.id);
      await new Counter(trx, 'passwords', user.email).clear();
      if (user.has_entra) await recordAudit(trx, actorOf(user), { action: 'user.entra_unlinked', subjectId: user.id });
      const action = kind === 'invitation' ? 'user.joined' : 'user.password_reset';
      await recordAudit(trx, actorOf(user), { action, subjectId: user.id });
      return user;
    }),
});
