import type { Database, Transaction } from '@/db/connect';
import { systemActor } from '../access/actor';
import { openMicrosoft } from '../clients/microsoft';
import { isRemote } from '../clients/remote-error';
import { now } from '../clock';
import { chunks } from '../collections';
import { recordProblem } from '../connections/health';
import { dropUnlistedCoverage, recordCoverage, recordNothingRead } from '../coverage/record-coverage';
import { retireFactSet } from '../coverage/retire-fact-set';
import type { QueuePayloads } from '../queue/queues';
import { sourceNamed } from '../sources';
import { activatePendingCredential } from '../tenants/activate-pending-credential';
import { loadConnection } from '../tenants/connection';
import { endJob } from './end-job';
import { finishJobIfDone, startJob } from './job-lifecycle';
import { type JobRow, lockJob, selectJob } from './job-queries';
import { keepWatch } from './keep-watch';
import { queuePlanning, queueTargets } from './queue-work';
import { ABANDONED_REASON, isWorthRetrying, nextTry, reasonFor } from './retries';
import type { Plan, Work } from './source';

type Payload = QueuePayloads['plan-scan'];
type SourcePlan = Plan & { source: string };

const ROWS_PER_INSERT = 2000;

const needsPlan = (job: JobRow | undefined): job is JobRow =>
  job !== undefined && !job.waiting && !job.planned_at && !job.finished_at;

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
  const job = await ifStillUnplanned(db, jobId, async (trx, job) => startJob(trx, await withTrueMode(trx, job)));
  if (!job) return;

  const watch = keepWatch(async () => needsPlan(await selectJob(db, jobId).executeTakeFirst()));
  try {
    const plans = await makePlans({ ...work, signal: AbortSignal.any([work.signal, watch.signal]) }, job);
    await ifStillUnplanned(db, jobId, (trx) => recordPlans(trx, job, plans));
  } catch (error) {
    await ifStillUnplanned(db, jobId, async (trx) => {
      if (work.signal.aborted) return queuePlanning(trx, job, { retries });
      if (isWorthRetrying(error, retries, settings)) return queuePlanning(trx, job, nextTry(retries, settings));
      if (isRemote(error, 'credentials', 'denied')) await recordProblem(trx, job.connection_id, error.message);
      return failJob(trx, job, reasonFor(error));
    });
  } finally {
    watch.stop();
  }
}

export async function abandonPlanning({ db }: Work, { jobId }: Payload) {
  await ifStillUnplanned(db, jobId, (trx, job) => failJob(trx, job, ABANDONED_REASON));
}

/** With nothing to build on, a scan is a full one whatever was asked. */
async function withTrueMode(trx: Transaction, job: JobRow): Promise<JobRow> {
  const earlier = await trx
    .selectFrom('fact_sets')
    .select('id')
    .where('owner_id', '=', job.fact_owner_id)
    .where('source', 'in', job.sources)
    .limit(1)
    .executeTakeFirst();
  if (earlier || job.mode === 'full') return job;
  await trx.updateTable('scan_jobs').set({ mode: 'full' }).where('id', '=', job.id).execute();
  return { ...job, mode: 'full' };
}

async function makePlans(work: Work, job: JobRow): Promise<SourcePlan[]> {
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

  const plans: SourcePlan[] = [];
  for (const source of job.sources)
    plans.push({ source, ...(await sourceNamed(source).plan({ ...work, job, addresses, connection, microsoft })) });
  return plans;
}

async function recordPlans(trx: Transaction, job: JobRow, plans: SourcePlan[]) {
  for (const plan of plans) {
    await recordTargets(trx, job, plan);
    for (const gone of plan.gone ?? []) await retireFactSet(trx, job, gone);
  }
  await dropUnlistedCoverage(trx, job);
  const planning_gap = plans.flatMap(({ gap }) => gap ?? []).join(' ') || null;
  await trx
    .updateTable('scan_jobs')
    .set({ planned_at: now(), addresses: null, planning_gap })
    .where('id', '=', job.id)
    .execute();
  await finishJobIfDone(trx, job.id);
}

async function recordTargets(trx: Transaction, job: JobRow, { source, targets }: SourcePlan) {
  for (const some of chunks(targets, ROWS_PER_INSERT)) {
    const rows = some.map(({ settled, ...target }) => ({
      ...target,
      source,
      job_id: job.id,
      ...(settled ? { ...settled, finished_at: now() } : { status: 'queued' as const }),
    }));
    const inserted = await trx.insertInto('scan_targets').values(rows).returningAll().execute();
    await queueTargets(
      trx,
      job,
      inserted.filter(({ status }) => status === 'queued').map(({ id }) => id),
    );
    for (const target of inserted) if (target.status !== 'queued') await recordCoverage(trx, job, target);
  }
}

async function failJob(trx: Transaction, job: JobRow, message: string) {
  await recordNothingRead(trx, job, message);
  await endJob(trx, job.id, 'failed', message);
}
