import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { deleteUnreachableFacts } from '../facts/delete-unreachable-facts';
import { cancelJob } from '../scans/job-lifecycle';
import { byId, nothing } from '../schemas';
import { auditedFields, lockTenant } from './tenant-queries';

/** The credentials go with the profile. Its jobs and their results stay, without the link. */
export const deleteTenant = defineUseCase({
  access: 'admin',
  input: byId,
  output: nothing,
  run: ({ db, actor }, { id }) =>
    db.transaction().execute(async (trx) => {
      const before = auditedFields(await lockTenant(trx, actor, id));
      const unfinished = await trx
        .selectFrom('scan_jobs')
        .select('id')
        .where('tenant_profile_id', '=', id)
        .where('finished_at', 'is', null)
        .forNoKeyUpdate()
        .execute();
      for (const job of unfinished) await cancelJob(trx, job.id, 'Cancelled because the customer was deleted.');
      await trx.deleteFrom('tenant_profiles').where('id', '=', id).execute();
      await deleteUnreachableFacts(trx, id);
      await recordAudit(trx, actor, { action: 'tenant.deleted', subjectId: id, tenantProfileId: id, before });
    }),
});
