import type { Database, Transaction } from '@/db/connect';
import { systemActor } from '../access/actor';
import { openMicrosoft } from '../clients/microsoft';
import { isRemote } from '../clients/remote-error';
import { now } from '../clock';
import { chunks } from '../collections';
import { recordProblem } from '../connections/health';
import type { QueuePayloads } from '../queue/queues';
import { sourceNamed } from '../sources';
import { activatePendingCredential } from '../tenants/activate-pending-credential';
import { loadConnection } from '../tenants/connection';
import { finishJobIfDone, queuePlanning, queueTargets, startJob } from './job-lifecycle';
import { type JobRow, lockJob, selectJob } from './job-queries';
import { keepWatch } from './keep-watch';
import { ABANDONED_REASON, isWorthRetrying, nextTry, reasonFor } from './retries';
import type { PlannedTarget, Work } from './source';

type Payload = QueuePayloads['plan-scan'];
type SourcedTarget = PlannedTarget & { source: string };

const ROWS_PER_INSERT = 2000;

const needsPlan = (job: JobRow | undefined): job is JobRow => job !== undefined && !job.planned_at && !job.finished_at;

/** Runs `change` under the job's lock, unless the job was cancelled, deleted or planned by another worker. */
function ifStillUnplanned<Result>(
  db: Database,
  jobId: string,
  change: (trx: Transaction, job: JobRow) => Promise<Result>,
) {
  return db.transaction().execute(async (trx) => {
    const job = await lockJob(trx, jobId);
    return needsPlan(job) ? change(trx, job) : undefined;
  });
}

/** Finds a job's targets, and queues each as a job of its own. */
export async function planScan(work: Work, { jobId, retries }: Payload) {
  const { db, settings } = work;
  const job = await ifStillUnplanned(db, jobId, startJob);
  if (!job) return;

  const watch = keepWatch(async () => needsPlan(await selectJob(db, jobId).executeTakeFirst()));
  try {
    const targets = await findTargets({ ...work, signal: AbortSignal.any([work.signal, watch.signal]) }, job);
    await ifStillUnplanned(db, jobId, (trx) => recordTargets(trx, job, targets));
  } catch (error) {
    await ifStillUnplanned(db, jobId, async (trx) => {
      if (work.signal.aborted) return queuePlanning(trx, job, { retries });
      if (isWorthRetrying(error, retries, settings)) return queuePlanning(trx, job, nextTry(retries, settings));
      if (isRemote(error, 'credentials', 'denied')) await recordProblem(trx, job.connection_id, error.message);
      return failJob(trx, jobId, reasonFor(error));
    });
  } finally {
    watch.stop();
  }
}

export async function abandonPlanning({ db }: Work, { jobId }: Payload) {
  await ifStillUnplanned(db, jobId, (trx) => failJob(trx, jobId, ABANDONED_REASON));
}

async function findTargets(work: Work, job: JobRow): Promise<SourcedTarget[]> {
  const { db, settings, signal } = work;
  // A certificate that Entra refuses keeps waiting, and the one in use goes on. "Test connection" says why.
  if (job.connection_id) await activatePendingCredential(db, systemActor('Scan'), job.connection_id);
  const connection = await loadConnection(db, job.connection_id);
  const microsoft = openMicrosoft(db, connection, { settings, signal });
  const { addresses } = await db
    .selectFrom('scan_jobs')
    .select('addresses')
    .where('id', '=', job.id)
    .executeTakeFirstOrThrow();

  const found: SourcedTarget[][] = [];
  for (const source of job.sources) {
    const targets = await sourceNamed(source).plan({ ...work, job, addresses, connection, microsoft });
    found.push(targets.map((target) => ({ ...target, source })));
  }
  return found.flat();
}

async function recordTargets(trx: Transaction, job: JobRow, targets: SourcedTarget[]) {
  for (const some of chunks(targets, ROWS_PER_INSERT)) {
    const rows = some.map(({ settled, ...target }) => ({
      ...target,
      job_id: job.id,
      ...(settled ? { ...settled, finished_at: now() } : { status: 'queued' as const }),
    }));
    const inserted = await trx.insertInto('scan_targets').values(rows).returning(['id', 'status']).execute();
    await queueTargets(
      trx,
      job,
      inserted.filter(({ status }) => status === 'queued').map(({ id }) => id),
    );
  }
  await trx.updateTable('scan_jobs').set({ planned_at: now(), addresses: null }).where('id', '=', job.id).execute();
  await finishJobIfDone(trx, job.id);
}

async function failJob(trx: Transaction, jobId: string, message: string) {
  await trx
    .updateTable('scan_jobs')
    .set({ status: 'failed', message, finished_at: now() })
    .where('id', '=', jobId)
    .execute();
}
