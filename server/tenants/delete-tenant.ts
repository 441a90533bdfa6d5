import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { deleteUnreachableFacts } from '../facts/delete-unreachable-facts';
import { byId, nothing } from '../schemas';
import { stopWorkFor } from './stop-work';
import { auditedFields, lockTenant } from './tenant-queries';

/** The credentials go with the profile. Its jobs and their results stay, without the link. */
export const deleteTenant = defineUseCase({
  access: 'admin',
  input: byId,
  output: nothing,
  run: ({ db, actor }, { id }) =>
    db.transaction().execute(async (trx) => {
      const before = auditedFields(await lockTenant(trx, actor, id));
      await stopWorkFor(trx, id, 'Cancelled because the customer was deleted.');
      await trx.deleteFrom('tenant_profiles').where('id', '=', id).execute();
      await deleteUnreachableFacts(trx, id);
      await recordAudit(trx, actor, { action: 'tenant.deleted', subjectId: id, tenantProfileId: id, before });
    }),
});
