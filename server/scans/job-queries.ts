import { type Selectable, sql } from 'kysely';
import type { Database, Transaction } from '@/db/connect';
import type { ScanTargets } from '@/db/schema';
import { type Actor, visibleTo } from '../access/actor';
import type { Context } from '../access/use-case';
import { notFound } from '../errors';
import { gapSchema, progressSchema } from './schemas';
import { RISKS, type Risk, TARGET_STATUSES, type TargetStatus } from './vocabulary';

// All but the list of addresses, which can be very long.
const JOB_COLUMNS = [
  'id',
  'tenant_profile_id',
  'connection_id',
  'fact_owner_id',
  'tenant_name',
  'tenant_id',
  'sources',
  'scope',
  'mode',
  'trigger',
  'waiting',
  'reread_keys',
  'planning_gap',
  'file_name',
  'input_note',
  'skip_default_sites',
  'selected_sites_only',
  'take_access',
  'status',
  'message',
  'requested_by',
  'created_at',
  'started_at',
  'planned_at',
  'finished_at',
] as const;

export const selectJob = (db: Database, id: string) =>
  db.selectFrom('scan_jobs').select(JOB_COLUMNS).where('id', '=', id);

export async function findJob({ db, actor }: Context, id: string) {
  const job = await selectJob(db, id).where(visibleTo(actor, 'tenant_profile_id')).executeTakeFirst();
  if (!job) throw notFound('scan');
  return job;
}

export type JobRow = Awaited<ReturnType<typeof findJob>>;

/** Whatever changes the status of a job or its targets takes this lock first. */
export const lockJob = (trx: Transaction, id: string) => selectJob(trx, id).forNoKeyUpdate().executeTakeFirst();

export async function lockVisibleJob(trx: Transaction, actor: Actor, id: string) {
  await lockJob(trx, id);
  return findJob({ db: trx, actor }, id);
}

const aggregateTargets = <Result>(fields: string[]) =>
  sql<Result>`(select json_build_object(${sql.raw(fields.join(', '))}) from scan_targets where job_id = scan_jobs.id)`;

const targetCounts = aggregateTargets<Record<TargetStatus | 'total', number>>([
  `'total', count(*)`,
  ...TARGET_STATUSES.map((status) => `'${status}', count(*) filter (where status = '${status}')`),
]);

const riskCounts = aggregateTargets<Record<Risk, number>>(
  RISKS.map((risk) => `'${risk}', coalesce(sum(${risk}_count), 0)`),
);

const missedCount = sql<number>`(select coalesce(sum(missed_count), 0)::integer from scan_targets where job_id = scan_jobs.id)`;

const waitingUntil = sql<Date | null>`(
  select max(wait_until) from tenant_paces
  where tenant_id = scan_jobs.tenant_id and wait_until > now() and scan_jobs.finished_at is null
)`;

/** Jobs with their totals, in the order of `ids`. The caller has checked that the actor may see them. */
export async function describeJobs(db: Database, ids: string[]) {
  const jobs = await db
    .selectFrom('scan_jobs')
    .select(JOB_COLUMNS)
    .select([targetCounts.as('target_counts'), riskCounts.as('risk_counts'), waitingUntil.as('waiting_until')])
    .select(missedCount.as('missed_count'))
    .where((eb) => eb('id', '=', eb.fn.any(eb.val(ids))))
    .orderBy(sql`array_position(${ids}::uuid[], id)`)
    .execute();
  return jobs.map((job) => ({
    ...job,
    message: [job.message, job.input_note].filter(Boolean).join(' ') || null,
    one_off: job.fact_owner_id === job.id,
    has_credentials: job.connection_id !== null,
  }));
}

export async function describeJob(db: Database, id: string) {
  const [job] = await describeJobs(db, [id]);
  if (!job) throw notFound('scan');
  return job;
}

export const selectTargets = (db: Database, jobId: string) =>
  db.selectFrom('scan_targets').selectAll().where('job_id', '=', jobId);

export const describeTarget = (target: Selectable<ScanTargets>) => ({
  ...target,
  site_url: target.address,
  gaps: gapSchema.array().parse(target.gaps),
  progress: progressSchema.nullable().parse(target.progress),
  risk_counts: {
    critical: target.critical_count,
    high: target.high_count,
    medium: target.medium_count,
    low: target.low_count,
  },
});
