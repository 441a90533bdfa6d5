import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { AppError } from '../errors';
import { byId } from '../schemas';
import { cancelJob } from './job-lifecycle';
import { describeJob, lockVisibleJob } from './job-queries';
import { jobSchema } from './schemas';

export const cancelScan = defineUseCase({
  access: 'operator',
  input: byId,
  output: jobSchema,
  run: ({ db, actor }, { id }) =>
    db.transaction().execute(async (trx) => {
      const job = await lockVisibleJob(trx, actor, id);
      if (job.status === 'cancelled') return describeJob(trx, id);
      if (job.finished_at) throw new AppError('conflict', 'This scan has already ended.');
      await cancelJob(trx, id, `Cancelled by ${actor.name}.`);
      await recordAudit(trx, actor, {
        action: 'scan.cancelled',
        subjectId: id,
        tenantProfileId: job.tenant_profile_id,
        before: { status: job.status },
      });
      return describeJob(trx, id);
    }),
});
