import { type Selectable, sql } from 'kysely';
import type { Transaction } from '@/db/connect';
import type { ScanTargets } from '@/db/schema';
import { now } from '../clock';
import { markNotRechecked } from '../findings/examine';
import type { JobRow } from '../scans/job-queries';
import { differsFrom, dropCoverage, endSpans } from './past-coverage';

/** Keeps track, across scans, of which targets a customer has and when each was last read. */

type Job = Pick<JobRow, 'id' | 'tenant_profile_id' | 'scope' | 'sources'>;

export type EndedTarget = Pick<
  Selectable<ScanTargets>,
  'source' | 'kind' | 'key' | 'address' | 'title' | 'status' | 'message' | 'fact_set_id'
>;

export async function recordCoverage(trx: Transaction, job: Job, target: EndedTarget) {
  const { id: job_id, tenant_profile_id } = job;
  if (!tenant_profile_id) return;
  const { source, kind, key, address, title, status, message, fact_set_id } = target;
  const identity = { tenant_profile_id, source, kind, key };
  const itsRow = sql<boolean>`(tenant_profile_id, source, kind, key) = (${sql.join(Object.values(identity))})`;
  const known = await trx
    .selectFrom('coverage')
    .select(['fact_set_id', differsFrom({ status, message, address, title: title || undefined }).as('differs')])
    .where(itsRow)
    .executeTakeFirst();
  // An address that somebody typed says nothing about the tenant until it has been read.
  if (!fact_set_id && job.scope !== 'tenant' && (!known || status === 'skipped')) return;

  const at = now();
  const outcome = {
    address,
    status,
    message,
    job_id,
    tried_at: at,
    ...(title && { title }),
    ...(fact_set_id && { fact_set_id }),
    ...(status === 'completed' && { completed_at: at }),
  };
  if (known?.differs) await endSpans(trx, itsRow, at);
  await trx
    .insertInto('coverage')
    .values({ ...identity, ...outcome, first_tried_at: at, valid_from: at })
    .onConflict((conflict) => conflict.columns(['tenant_profile_id', 'source', 'kind', 'key']).doUpdateSet(outcome))
    .execute();
  // The address that it had before a rename.
  await dropCoverage(trx, sql`fact_set_id = ${fact_set_id} and key <> ${key}`);

  const displaced = known?.fact_set_id && known.fact_set_id !== fact_set_id && status !== 'skipped';
  if (displaced) await markNotRechecked(trx, tenant_profile_id, [String(known.fact_set_id)]);
}

/** After planning a whole tenant: what is not among the job's targets is no longer there, or no longer watched. */
export async function dropUnlistedCoverage(trx: Transaction, job: Job) {
  if (!job.tenant_profile_id || job.scope !== 'tenant') return;
  const unlisted = sql<boolean>`${coveredBy(job)} and not exists (
    select from scan_targets as target
    where job_id = ${job.id} and (target.source, target.kind, target.key) = (coverage.source, coverage.kind, coverage.key)
  )`;
  const dropped = await dropCoverage(trx, unlisted);
  await markNotRechecked(trx, job.tenant_profile_id, setsOf(dropped));
}

/** A site that a cancelled scan was the first to list is known to be there, and unread. The others stand as they were. */
export async function recordNeverReached(trx: Transaction, jobId: string) {
  await sql`
    insert into coverage (
      tenant_profile_id, source, kind, key, address, title, status, message, job_id, first_tried_at, tried_at,
      valid_from
    )
    select job.tenant_profile_id, target.source, target.kind, target.key, target.address, target.title, target.status,
      target.message, job.id, target.finished_at, target.finished_at, target.finished_at
    from scan_targets as target join scan_jobs as job on job.id = target.job_id
    where job.id = ${jobId} and job.scope = 'tenant' and job.tenant_profile_id is not null and target.status = 'cancelled'
      and not exists (
        select from scan_jobs as newer
        where newer.tenant_profile_id = job.tenant_profile_id and newer.scope = 'tenant' and newer.planned_at > job.planned_at
      )
    on conflict do nothing`.execute(trx);
}

/** For a job that did not get as far as its targets. */
export async function recordNothingRead(trx: Transaction, job: Job, message: string) {
  if (!job.tenant_profile_id) return;
  const asked = sql<boolean>`exists (
    select from scan_jobs, unnest(addresses) as given
    where id = ${job.id} and (lower(given) || '/') ^@ (coverage.key || '/')
  )`;
  const missed = sql<boolean>`${coveredBy(job)} and status <> 'skipped' and ${job.scope === 'tenant' ? sql`true` : asked}`;
  const outcome = { status: 'failed', message } as const;
  const at = now();
  await endSpans(trx, sql`${missed} and ${differsFrom(outcome)}`, at);
  const unread = await trx
    .updateTable('coverage')
    .set({ ...outcome, job_id: job.id, tried_at: at })
    .where(missed)
    .returning('fact_set_id')
    .execute();
  await markNotRechecked(trx, job.tenant_profile_id, setsOf(unread));
}

const coveredBy = (job: Job) =>
  sql`tenant_profile_id = ${job.tenant_profile_id} and source = any(${job.sources}::text[])`;

const setsOf = (rows: { fact_set_id: string | null }[]) => rows.flatMap(({ fact_set_id }) => fact_set_id ?? []);
