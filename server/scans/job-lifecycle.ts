import type { Transaction } from '@/db/connect';
import { now } from '../clock';
import { recordScanSuccess } from '../connections/health';
import { recordNeverReached } from '../coverage/record-coverage';
import { dequeue } from '../queue/enqueue';
import { endJob } from './end-job';
import { type JobRow, selectJob } from './job-queries';
import { UNREAD_STATUSES } from './vocabulary';

/** The steps from one status to the next. Each expects its caller to hold the job's lock. */

export async function startJob(trx: Transaction, job: JobRow): Promise<JobRow> {
  if (job.status === 'running') return job;
  const started = { status: 'running', started_at: now() } as const;
  await trx.updateTable('scan_jobs').set(started).where('id', '=', job.id).execute();
  return { ...job, ...started };
}

export async function finishJobIfDone(trx: Transaction, jobId: string) {
  const targets = trx.selectFrom('scan_targets').select('id').where('job_id', '=', jobId).limit(1);
  if (await targets.where('status', 'in', ['queued', 'running']).executeTakeFirst()) return;
  if (await targets.where('status', 'in', ['completed', 'partial']).executeTakeFirst())
    await recordScanSuccess(trx, jobId);
  const { planning_gap } = await selectJob(trx, jobId).executeTakeFirstOrThrow();
  const unread = planning_gap ?? (await targets.where('status', 'in', UNREAD_STATUSES).executeTakeFirst());
  await endJob(trx, jobId, unread ? 'completed_with_errors' : 'completed', planning_gap);
}

/** What has been read stays. Workers notice within a second that their targets are no longer theirs. */
export async function cancelJob(trx: Transaction, jobId: string, message: string) {
  const unfinished = trx
    .updateTable('scan_targets')
    .set({ status: 'cancelled', message, finished_at: now(), run_id: null })
    .where('job_id', '=', jobId);
  const waiting = await unfinished.where('status', '=', 'queued').returning('queue_job_id').execute();
  await unfinished.where('status', '=', 'running').execute();
  await dequeue(
    trx,
    'scan-target',
    waiting.flatMap((target) => target.queue_job_id ?? []),
  );
  await recordNeverReached(trx, jobId);
  await endJob(trx, jobId, 'cancelled', message);
}
