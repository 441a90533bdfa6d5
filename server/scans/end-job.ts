import type { Transaction } from '@/db/connect';
import { gatherAlerts } from '../alerts/gather-alerts';
import { now } from '../clock';
import { settleFixes } from '../fixes/settle-fixes';
import { checkSight } from '../sight/check-sight';
import type { JobRow } from './job-queries';
import { recordEnding } from './record-ending';
import { admitWaitingJobs } from './turns';
import type { JobStatus } from './vocabulary';

/** The one way in which a job ends, however it went, and all that follows from it. The caller holds the job's lock. */
export async function endJob(trx: Transaction, jobId: string, status: JobStatus, message: string | null = null) {
  const job: Pick<JobRow, 'id' | 'tenant_profile_id' | 'fact_owner_id'> = await trx
    .updateTable('scan_jobs')
    .set({ status, message, waiting: false, finished_at: now() })
    .where('id', '=', jobId)
    .returning(['id', 'tenant_profile_id', 'fact_owner_id'])
    .executeTakeFirstOrThrow();
  if (job.tenant_profile_id) {
    await recordEnding(trx, jobId);
    await checkSight(trx, job.tenant_profile_id, { jobId });
    await settleFixes(trx, jobId);
    await gatherAlerts(trx, job.tenant_profile_id, { id: jobId, status });
  }
  await admitWaitingJobs(trx, job.fact_owner_id);
}
