import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { AppError } from '../errors';
import { deleteUnreachableFacts } from '../facts/delete-unreachable-facts';
import { byId, nothing } from '../schemas';
import { lockVisibleJob } from './job-queries';

/** A customer's facts outlive the job. Those of a one-off scan, and its credentials, go with it. */
export const deleteScan = defineUseCase({
  access: 'operator',
  input: byId,
  output: nothing,
  run: ({ db, actor }, { id }) =>
    db.transaction().execute(async (trx) => {
      const job = await lockVisibleJob(trx, actor, id);
      if (!job.finished_at) throw new AppError('conflict', 'This scan is still running. Cancel it first.');
      await trx.deleteFrom('scan_jobs').where('id', '=', id).execute();
      await trx
        .deleteFrom('connections')
        .where('id', '=', job.connection_id)
        .where('tenant_profile_id', 'is', null)
        .execute();
      await deleteUnreachableFacts(trx, job.fact_owner_id);
      await recordAudit(trx, actor, {
        action: 'scan.deleted',
        subjectId: id,
        tenantProfileId: job.tenant_profile_id,
        before: job,
      });
    }),
});
