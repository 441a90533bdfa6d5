import { z } from 'zod';
import { checkCustomerLimit, customerLimit } from '../access/customer-limit';
import { ROLES } from '../access/roles';
import { defineUseCase } from '../access/use-case';
import { type AuditAction, recordAudit } from '../audit/record-audit';
import { endSessionsOf } from '../auth/sessions';
import { now } from '../clock';
import { byId, name } from '../schemas';
import { userSchema } from './schemas';
import { revokeUserLinks } from './user-links';
import { auditedFields, findUser, keepingAnAdmin, setCustomers, type User } from './user-queries';

export const updateUser = defineUseCase({
  access: 'admin',
  input: byId.extend({
    name: name.optional(),
    role: z.enum(ROLES).optional(),
    tenant_profile_ids: customerLimit,
    disabled: z.boolean().optional(),
  }),
  output: userSchema,
  run: ({ db, actor }, { id, disabled, ...changes }) =>
    keepingAnAdmin(db, id, async (trx, before) => {
      const { name = before.name, role = before.role, tenant_profile_ids = before.tenant_profile_ids } = changes;
      await checkCustomerLimit(trx, role, tenant_profile_ids);
      await trx
        .updateTable('users')
        .set({ name, role, limited: !!tenant_profile_ids })
        .$if(disabled !== undefined, (update) => update.set({ disabled_at: disabled ? now() : null }))
        .where('id', '=', id)
        .execute();
      await setCustomers(trx, id, tenant_profile_ids);
      if (disabled) await revokeUserLinks(trx, id);
      if (disabled || role !== before.role) await endSessionsOf(trx, id);

      const after = await findUser(trx, id);
      const entry = { subjectId: id, before: auditedFields(before), after: auditedFields(after) };
      await recordAudit(trx, actor, { action: actionOf(before, after), ...entry });
      return after;
    }),
});

function actionOf(before: User, after: User): AuditAction {
  if (before.state === after.state) return 'user.updated';
  return after.state === 'disabled' ? 'user.disabled' : 'user.enabled';
}
