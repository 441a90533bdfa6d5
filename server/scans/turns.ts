import { sql } from 'kysely';
import type { Database, Transaction } from '@/db/connect';
import { selectJob } from './job-queries';
import { queuePlanning, queueTargets } from './queue-work';

/**
 * Lets a customer's waiting scans begin, oldest first, as far as no other scan of the same source is under way. Two at
 * once would each build on facts that the other is replacing.
 */
export async function admitWaitingJobs(trx: Transaction, factOwnerId: string) {
  await sql`select pg_advisory_xact_lock(hashtextextended(${`turns ${factOwnerId}`}, 0))`.execute(trx);
  const unfinished = await trx
    .selectFrom('scan_jobs')
    .select(['id', 'sources', 'waiting'])
    .where('fact_owner_id', '=', factOwnerId)
    .where('finished_at', 'is', null)
    .orderBy('waiting')
    .orderBy('created_at')
    .execute();

  const taken = new Set<string>();
  for (const { id, sources, waiting } of unfinished) {
    if (waiting && !sources.some((source) => taken.has(source))) await admit(trx, id);
    for (const source of sources) taken.add(source);
  }
}

async function admit(trx: Transaction, jobId: string) {
  // Whoever holds this job's lock may be waiting for ours. They, or the worker's chores, admit it later.
  const job = await selectJob(trx, jobId)
    .where('finished_at', 'is', null)
    .forNoKeyUpdate()
    .skipLocked()
    .executeTakeFirst();
  if (!job) return;
  await trx.updateTable('scan_jobs').set({ waiting: false }).where('id', '=', jobId).execute();
  if (!job.planned_at) return queuePlanning(trx, job);
  const targets = await trx
    .selectFrom('scan_targets')
    .select('id')
    .where('job_id', '=', jobId)
    .where('status', '=', 'queued')
    .execute();
  await queueTargets(
    trx,
    job,
    targets.map(({ id }) => id),
  );
}

export async function admitOverlookedJobs(db: Database) {
  const owners = await db
    .selectFrom('scan_jobs')
    .select('fact_owner_id')
    .distinct()
    .where('waiting', '=', true)
    .where('finished_at', 'is', null)
    .execute();
  for (const { fact_owner_id } of owners) await db.transaction().execute((trx) => admitWaitingJobs(trx, fact_owner_id));
}
