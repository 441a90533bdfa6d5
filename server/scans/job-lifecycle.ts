import { sql } from 'kysely';
import type { Transaction } from '@/db/connect';
import { now } from '../clock';
import { chunks } from '../collections';
import { recordScanSuccess } from '../connections/health';
import { dequeue, enqueue } from '../queue/enqueue';
import type { JobRow } from './job-queries';
import { UNREAD_STATUSES } from './vocabulary';

/** The steps from one status to the next. Each expects its caller to hold the job's lock. */

const QUEUE_CHUNK = 5000;

interface Requeue {
  retries?: number;
  delaySeconds?: number;
  message?: string;
}

/** Gives each target a new queue job, which makes any earlier one, and any run in progress, a leftover. */
export async function queueTargets(trx: Transaction, job: JobRow, targetIds: string[], options: Requeue = {}) {
  const { retries = 0, delaySeconds, message = null } = options;
  for (const ids of chunks(targetIds, QUEUE_CHUNK)) {
    const targets = await trx
      .updateTable('scan_targets')
      .set({ status: 'queued', queue_job_id: sql`gen_random_uuid()`, run_id: null, finished_at: null, message })
      .where((eb) => eb('id', '=', eb.fn.any(eb.val(ids))))
      .returning(['id', 'queue_job_id'])
      .execute();
    const jobs = targets.map((target) => ({
      id: target.queue_job_id ?? undefined,
      data: { targetId: target.id, retries },
      tenantId: job.tenant_id,
      delaySeconds,
    }));
    await enqueue(trx, 'scan-target', jobs);
  }
}

export async function queuePlanning(trx: Transaction, job: Pick<JobRow, 'id' | 'tenant_id'>, options: Requeue = {}) {
  const { retries = 0, delaySeconds } = options;
  await enqueue(trx, 'plan-scan', [{ data: { jobId: job.id, retries }, tenantId: job.tenant_id, delaySeconds }]);
}

export async function startJob(trx: Transaction, job: JobRow): Promise<JobRow> {
  if (job.status === 'running') return job;
  const started = { status: 'running', started_at: now() } as const;
  await trx.updateTable('scan_jobs').set(started).where('id', '=', job.id).execute();
  return { ...job, ...started };
}

export async function finishJobIfDone(trx: Transaction, jobId: string) {
  const targets = trx.selectFrom('scan_targets').select('id').where('job_id', '=', jobId).limit(1);
  if (await targets.where('status', 'in', ['queued', 'running']).executeTakeFirst()) return;
  const unread = await targets.where('status', 'in', UNREAD_STATUSES).executeTakeFirst();
  await trx
    .updateTable('scan_jobs')
    .set({ status: unread ? 'completed_with_errors' : 'completed', finished_at: now() })
    .where('id', '=', jobId)
    .execute();
  if (await targets.where('status', 'in', ['completed', 'partial']).executeTakeFirst())
    await recordScanSuccess(trx, jobId);
}

/** What has been read stays. Workers notice within a second that their targets are no longer theirs. */
export async function cancelJob(trx: Transaction, jobId: string, message: string) {
  const ended = { status: 'cancelled', message, finished_at: now() } as const;
  const unfinished = trx
    .updateTable('scan_targets')
    .set({ ...ended, run_id: null })
    .where('job_id', '=', jobId);
  const waiting = await unfinished.where('status', '=', 'queued').returning('queue_job_id').execute();
  await unfinished.where('status', '=', 'running').execute();
  await dequeue(
    trx,
    'scan-target',
    waiting.flatMap((target) => target.queue_job_id ?? []),
  );
  await trx.updateTable('scan_jobs').set(ended).where('id', '=', jobId).execute();
}
