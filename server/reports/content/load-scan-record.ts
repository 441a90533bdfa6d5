import { type RawBuilder, sql } from 'kysely';
import type { Database } from '@/db/connect';
import type { ReportSpec } from '../report-spec';
import type { Words } from '../words';
import { wordReason } from './reason-wording';
import { customerIds } from './standings';

interface ScanRecord {
  id: string;
  /** Null while nothing had been read. */
  first_read_at: Date | null;
  last_read_at: Date | null;
  scans_in_period: number;
  /** Null while no scan of the whole tenant had run to its end. */
  listed_selected_only: boolean | null;
  latest_selected_only: boolean | null;
  /** Why the latest scan of the whole tenant found no targets. */
  listing_failure: string | null;
  planning_gap: string | null;
}

/** What each customer's scans had achieved just before `asOf`, in the order of `spec.customers`. */
export async function loadScanRecords(db: Database, spec: ReportSpec) {
  const { asOf, period } = spec;
  const endings = sql`scan_endings where tenant_profile_id = customer.id and ended_at < ${asOf}`;
  const latest = (value: RawBuilder<unknown>, where: RawBuilder<unknown>) =>
    sql`(select ${value} from ${endings} and ${where} order by ended_at desc, id desc limit 1)`;
  // A retry ends its scan again without planning anew, so its plan may be older than that of the scans since.
  const lastPlanned = (value: RawBuilder<unknown>, where: RawBuilder<unknown>) =>
    sql`(select ${value} from ${endings} and planned_at is not null and ${where} order by planned_at desc limit 1)`;
  // A scan that was still under way has no ending yet, but what it had read shows in the coverage.
  const reads = (table: string) => sql`
    select valid_from from ${sql.table(table)}
    where tenant_profile_id = customer.id and valid_from < ${asOf} and status in ('completed', 'partial')`;

  const { rows } = await sql<ScanRecord>`
    select customer.id, span.first as first_read_at,
      greatest(span.last, ${latest(sql`last_read_at`, sql`last_read_at is not null`)}) as last_read_at,
      (select count(distinct job_id) from ${endings} and ended_at >= ${period.start} and last_read_at is not null)::integer
        as scans_in_period,
      ${lastPlanned(sql`selected_sites_only`, sql`scope = 'tenant' and status <> 'cancelled'`)} as listed_selected_only,
      ${lastPlanned(sql`selected_sites_only`, sql`true`)} as latest_selected_only,
      ${latest(sql`case when status = 'failed' then message end`, sql`scope = 'tenant' and status <> 'cancelled'`)}
        as listing_failure,
      ${lastPlanned(sql`planning_gap`, sql`trigger <> 'fix'`)} as planning_gap
    from unnest(${customerIds(spec)}::uuid[]) with ordinality as customer (id, position),
      lateral (
        select min(valid_from) as first, max(valid_from) as last
        from (${reads('coverage')} union all ${reads('past_coverage')}) as read
      ) as span
    order by position`.execute(db);
  return rows;
}

export const watchesSelectedOnly = (record: ScanRecord) =>
  Boolean(record.listed_selected_only || record.latest_selected_only);

/** What went unread of a customer and belongs to no one address. */
export function gapsOf(record: ScanRecord, words: Words): string[] {
  const { t } = words;
  const { first_read_at, listing_failure, listed_selected_only, planning_gap } = record;
  const gaps = [
    !first_read_at && t('content.gaps.neverRead'),
    listing_failure
      ? t('content.gaps.listingFailed', { cause: wordReason(listing_failure, words) })
      : first_read_at && listed_selected_only === null && t('content.gaps.neverListed'),
    planning_gap && wordPlanningGap(planning_gap, words),
  ];
  return gaps.filter((gap) => typeof gap === 'string');
}

function wordPlanningGap(gap: string, words: Words) {
  const why = /^The tenant's users could not be read\. (.+)/s.exec(gap)?.[1];
  return why ? words.t('content.gaps.usersUnread', { cause: wordReason(why, words) }) : wordReason(gap, words);
}
