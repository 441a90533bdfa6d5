import type { Transaction } from '@/db/connect';
import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { AppError } from '../errors';
import { byId } from '../schemas';
import { loadConnection } from '../tenants/connection';
import { describeJob, type JobRow, lockVisibleJob } from './job-queries';
import { jobSchema } from './schemas';
import { admitWaitingJobs } from './turns';
import { UNREAD_STATUSES } from './vocabulary';

/** Reads the failed, partial and cancelled targets again. A job that never found its targets starts over. */
export const retryScan = defineUseCase({
  access: 'operator',
  input: byId,
  output: jobSchema,
  run: ({ db, actor }, { id }) =>
    db.transaction().execute(async (trx) => {
      const job = await lockVisibleJob(trx, actor, id);
      if (!job.finished_at) throw new AppError('conflict', 'This scan is still running. Retry it once it has ended.');
      if (job.status === 'completed') throw new AppError('conflict', 'This scan read everything: nothing to retry.');
      const connection = await loadConnection(trx, job.connection_id);
      if (connection.tenantId !== job.tenant_id) {
        throw new AppError('conflict', "The customer's tenant id has changed since this scan. Start a new one.");
      }

      const unread = await trx
        .updateTable('scan_targets')
        .set({ status: 'queued', queue_job_id: null, finished_at: null, message: null })
        .where('job_id', '=', id)
        .where('status', 'in', UNREAD_STATUSES)
        .returning('id')
        .execute();
      if (job.planned_at && unread.length === 0)
        throw new AppError('conflict', 'This scan read all of its sites. Start a new one to read the rest.');
      await forgetGroupReads(trx, job);
      await trx
        .updateTable('scan_jobs')
        .set({ status: 'queued', waiting: true, message: null, started_at: null, finished_at: null })
        .where('id', '=', id)
        .execute();
      await admitWaitingJobs(trx, job.fact_owner_id);

      await recordAudit(trx, actor, {
        action: 'scan.retried',
        subjectId: id,
        tenantProfileId: job.tenant_profile_id,
        before: { status: job.status },
        after: { targets: unread.length },
      });
      return describeJob(trx, id);
    }),
});

/** Groups that the job could not read get another try. After a newer scan all do, or old members would come back. */
async function forgetGroupReads(trx: Transaction, job: JobRow) {
  const newer = await trx
    .selectFrom('scan_jobs')
    .select('id')
    .where('fact_owner_id', '=', job.fact_owner_id)
    .where('created_at', '>', job.created_at)
    .executeTakeFirst();
  const reads = trx.deleteFrom('scan_group_reads').where('job_id', '=', job.id);
  await (newer ? reads : reads.where('state', '=', 'unread')).execute();
}
