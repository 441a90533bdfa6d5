import { type SqlBool, sql } from 'kysely';
import type { Database } from '@/db/connect';
import type { Actor } from '@/server/access/actor';
import { notFound } from '@/server/errors';
import { reportVisibleTo } from '../definitions/report-queries';
import { periodOfDays } from '../periods/period';
import { describePeriod } from '../periods/schemas';
import type { RunStatus } from '../vocabulary';

const LINKED_FILE_DAYS = 30;

/** Once a delivery's file is made, its mail tells how it stands. */
export const runStatus = sql<RunStatus>`case
  when run.status <> 'generated' then run.status::text
  when run.recipients is null then 'ready'
  when mail.status = 'waiting' then 'sending'
  else mail.status::text
end`;

export const needsAttention = sql<SqlBool>`(
  run.recipients is not null and run.settled_at is null and ${runStatus} in ('failed', 'unknown')
)`;

/** A file that is not kept still stays an hour, to be downloaded. One that a mail links to stays a month. */
export const fileExpiry = sql<Date>`run.ended_at + greatest(
  interval '1 hour',
  case when mail.status in ('waiting', 'sending') or mail.sent_as_link then make_interval(days => ${sql.lit(LINKED_FILE_DAYS)}) end,
  (select make_interval(days => keep_reports_days) from installation where keep_reports and run.trigger <> 'preview')
)`;

/** A report's customers can have changed, so each run answers for its own as well. */
const runVisibleTo = ({ tenantProfileIds }: Actor) =>
  tenantProfileIds === 'all' ? sql<SqlBool>`true` : sql<SqlBool>`run.tenant_profile_ids <@ ${tenantProfileIds}::uuid[]`;

export const selectRuns = (db: Database, actor: Actor) =>
  db
    .selectFrom('report_runs as run')
    .innerJoin('reports', 'reports.id', 'run.report_id')
    .leftJoin('tenant_profiles as customer', 'customer.id', 'reports.tenant_profile_id')
    .leftJoin('mails as mail', 'mail.id', 'run.mail_id')
    .select(['run.id', 'run.report_id', 'reports.name as report_name', 'run.trigger', 'run.format', 'run.recipients'])
    .select(['reports.tenant_profile_id', 'customer.name as tenant_name'])
    .select(['run.first_day', 'run.last_day', 'run.time_zone', 'run.scheduled_for', 'run.file_name', 'run.file_size'])
    .select(['run.requested_by', 'run.created_at', 'run.settled_by', 'run.settled_at'])
    .select(({ fn }) => [
      runStatus.as('status'),
      sql<boolean>`${needsAttention}`.as('needs_attention'),
      fileExpiry.as('file_expires_at'),
      fn.coalesce('mail.problem', 'run.problem').as('problem'),
      fn.coalesce('mail.attempts', 'run.attempts').as('attempts'),
      fn.coalesce('mail.next_attempt_at', 'run.next_attempt_at').as('next_attempt_at'),
      sql<boolean>`mail.sent_as_link is true`.as('sent_as_link'),
      sql<Date | null>`case when mail.id is null then run.ended_at else mail.ended_at end`.as('ended_at'),
    ])
    .where(reportVisibleTo(actor))
    .where(runVisibleTo(actor));

export const loadRun = (db: Database, actor: Actor, id: string) =>
  selectRuns(db, actor)
    .where('run.id', '=', id)
    .executeTakeFirstOrThrow(() => notFound('run of a report'));

export type Run = Awaited<ReturnType<typeof loadRun>>;

export const periodOfRun = (run: Pick<Run, 'first_day' | 'last_day' | 'time_zone'>) =>
  periodOfDays(run.first_day, run.last_day, run.time_zone);

export const describeRun = (run: Run) => ({
  ...run,
  period: describePeriod(periodOfRun(run)),
  file:
    run.file_size === null
      ? null
      : { name: String(run.file_name), size: Number(run.file_size), expires_at: run.file_expires_at },
});
