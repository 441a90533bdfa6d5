import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { byId, nothing } from '../schemas';
import { revokeUserLinks } from './user-links';
import { auditedFields, keepingAnAdmin } from './user-queries';

/** Their sessions, link and second factor go with them. What they did stays in the audit log, under their name. */
export const removeUser = defineUseCase({
  access: 'admin',
  input: byId,
  output: nothing,
  run: ({ db, actor }, { id }) =>
    keepingAnAdmin(db, id, async (trx, user) => {
      await revokeUserLinks(trx, id);
      await trx.deleteFrom('users').where('id', '=', id).execute();
      await recordAudit(trx, actor, { action: 'user.removed', subjectId: id, before: auditedFields(user) });
    }),
});
