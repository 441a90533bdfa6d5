import { sql } from 'kysely';
import type { Transaction } from '@/db/connect';
import { chunks } from '../collections';
import { enqueue } from '../queue/enqueue';
import type { JobRow } from './job-queries';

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
