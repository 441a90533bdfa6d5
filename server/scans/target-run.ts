import { randomUUID } from 'node:crypto';
import type { Updateable } from 'kysely';
import type { Database, Transaction } from '@/db/connect';
import type { ScanTargets } from '@/db/schema';
import { now } from '../clock';
import { recordCoverage } from '../coverage/record-coverage';
import { finishJobIfDone, startJob } from './job-lifecycle';
import { type JobRow, lockJob } from './job-queries';
import type { Progress } from './schemas';

/**
 * One worker's hold on one target. Cancelling, or another worker taking over, replaces the run's id on the target,
 * and from then on nothing that this run does is kept. That is why a target is never counted twice.
 */
export interface TargetRun {
  id: string;
  job: JobRow;
  target: { id: string; source: string; address: string };
}

/** Undefined when the queue job is a leftover. A target that is marked as running lost its worker, and is taken over. */
export function claimTarget(db: Database, targetId: string, queueJobId: string): Promise<TargetRun | undefined> {
  return db.transaction().execute(async (trx) => {
    const found = await trx.selectFrom('scan_targets').select('job_id').where('id', '=', targetId).executeTakeFirst();
    const job = found && (await lockJob(trx, found.job_id));
    if (!job) return undefined;
    const id = randomUUID();
    const target = await trx
      .updateTable('scan_targets')
      .set((eb) => ({
        status: 'running',
        run_id: id,
        attempts: eb('attempts', '+', 1),
        started_at: now(),
        progress: null,
      }))
      .where('id', '=', targetId)
      .where('queue_job_id', '=', queueJobId)
      .where('status', 'in', ['queued', 'running'])
      .returning(['id', 'source', 'address'])
      .executeTakeFirst();
    return target && { id, target, job: await startJob(trx, job) };
  });
}

/** False once the target is no longer this run's. */
export async function saveProgress(db: Database, run: TargetRun, progress: Progress) {
  const { numUpdatedRows } = await db
    .updateTable('scan_targets')
    .set({ progress })
    .where('id', '=', run.target.id)
    .where('run_id', '=', run.id)
    .executeTakeFirst();
  return numUpdatedRows > 0n;
}

/** Runs `change` under the job's lock, if the target is still this run's. */
export async function ifStillHeld(db: Database, run: TargetRun, change: (trx: Transaction) => Promise<void>) {
  await db.transaction().execute(async (trx) => {
    await lockJob(trx, run.job.id);
    const target = await trx
      .selectFrom('scan_targets')
      .select('run_id')
      .where('id', '=', run.target.id)
      .executeTakeFirst();
    if (target?.run_id === run.id) await change(trx);
  });
}

async function endTarget(trx: Transaction, targetId: string, result: Updateable<ScanTargets>) {
  return trx
    .updateTable('scan_targets')
    .set({ ...result, run_id: null, finished_at: now() })
    .where('id', '=', targetId)
    .returningAll()
    .executeTakeFirstOrThrow();
}

export async function completeTarget(trx: Transaction, job: JobRow, targetId: string, result: Updateable<ScanTargets>) {
  await recordCoverage(trx, job, await endTarget(trx, targetId, result));
  await finishJobIfDone(trx, job.id);
}

/** A target that an earlier attempt read in part keeps those results, and so stays partial. */
export async function failTarget(trx: Transaction, job: JobRow, targetId: string, reason: string) {
  const { fact_set_id } = await trx
    .selectFrom('scan_targets')
    .select('fact_set_id')
    .where('id', '=', targetId)
    .executeTakeFirstOrThrow();
  const failed = { status: 'failed', message: reason } as const;
  const earlier = {
    status: 'partial',
    message: `The retry failed, so these are the earlier results. ${reason}`,
  } as const;
  const target = await endTarget(trx, targetId, fact_set_id ? earlier : failed);
  await recordCoverage(trx, job, { ...target, ...failed, fact_set_id: null });
  await finishJobIfDone(trx, job.id);
}
