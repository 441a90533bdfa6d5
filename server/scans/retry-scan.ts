import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { AppError } from '../errors';
import { byId } from '../schemas';
import { loadConnection } from '../tenants/connection';
import { queuePlanning, queueTargets } from './job-lifecycle';
import { describeJob, lockVisibleJob } from './job-queries';
import { jobSchema } from './schemas';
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
        .selectFrom('scan_targets')
        .select('id')
        .where('job_id', '=', id)
        .where('status', 'in', UNREAD_STATUSES)
        .execute();
      await trx.deleteFrom('scan_group_reads').where('job_id', '=', id).where('state', '=', 'unread').execute();
      await trx
        .updateTable('scan_jobs')
        .set({ status: 'queued', message: null, started_at: null, finished_at: null })
        .where('id', '=', id)
        .execute();
      if (job.planned_at)
        await queueTargets(
          trx,
          job,
          unread.map((target) => target.id),
        );
      else await queuePlanning(trx, job);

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
