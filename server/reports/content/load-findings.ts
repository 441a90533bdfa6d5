import { sql } from 'kysely';
import type { Database } from '@/db/connect';
import { totalBySeverity } from '@/server/dashboard/aggregates';
import type { FIXED_RESOLUTIONS } from '@/server/findings/vocabulary';
import type { ReportSpec } from '../report-spec';
import type { Words } from '../words';
import { type Described, describeFindings } from './describe-findings';
import { adviceOn, wordCheck } from './finding-wording';
import { MAX_ROWS } from './limits';
import { worstFirst } from './load-figures';
import type { Figures, ReportContent, ReportedFinding, SeverityCounts } from './report-content';
import { totalOf } from './severity-counts';
import { fixes, ofCustomers, opens, type Standing, standings } from './standings';

type Listed = Pick<Standing, 'finding_id' | 'tenant_profile_id' | 'state' | 'severity' | 'acceptance'> & {
  opened_at: Date | string;
};

/** The findings that a report names. The totals are those of `figures`. */
export async function loadFindings(
  db: Database,
  spec: ReportSpec,
  words: Words,
  figures: Figures,
): Promise<Pick<ReportContent, 'checks' | 'urgent' | 'fixed' | 'accepted' | 'open'>> {
  const describe = <Row extends Listed>(rows: Row[]) => describeFindings(db, spec, words, rows);
  const { checks, ...lists } = await listUnresolved(db, spec);
  const urgent = await describe(lists.urgent);
  const open = await describe(lists.open);
  const accepted = await describe(lists.accepted);
  const fixed = await describe(await listFixes(db, spec));
  const openTotal = totalOf(figures.open);

  return {
    checks: checks
      .sort((a, b) => worstFirst(a.open, b.open))
      .map((check) => ({ ...check, ...wordCheck(check.id, words) })),
    urgent: { total: openTotal, rows: urgent.map((row) => ({ ...reported(row), ...adviceOn(row, words) })) },
    open: { total: openTotal, rows: open.map(reported) },
    accepted: {
      total: figures.accepted,
      rows: accepted.map((row) => {
        if (!row.accepted) throw new Error(`The finding ${row.id} is accepted, and no event says by whom.`);
        const { by, reason, until } = row.accepted;
        return { ...reported(row), acceptedBy: by, reason, until };
      }),
    },
    fixed: {
      total: figures.fixed,
      rows: fixed.map((row) => {
        const how = words.t(`content.resolutions.${row.resolution}`);
        return { ...reported(row), fixedAt: row.at, how: row.came_back ? words.t('content.cameBack', { how }) : how };
      }),
    },
  };
}

const reported = (finding: Described<Listed>): ReportedFinding => ({
  customer: finding.customer,
  checkId: finding.check_id,
  title: finding.check.title,
  severity: finding.severity,
  name: finding.name,
  subject: finding.subject,
  place: finding.place_title || finding.place,
  summary: finding.summary,
  openedAt: new Date(finding.opened_at),
  rechecked: finding.rechecked,
});

const asArray = (query: ReturnType<typeof sql>) => sql`(select coalesce(json_agg(row), '[]') from (${query}) as row)`;

/** Within a severity, checks take turns; within a check, customers; within a customer, sites. */
const mostUrgent = sql`
  select * from (
    select *, row_number() over (partition by severity, check_id order by customer_turn, opening) as check_turn from (
      select *, row_number() over (partition by severity, check_id, tenant_profile_id order by site_turn, opening)
        as customer_turn
      from (
        select *, row_number() over (partition by severity, check_id, tenant_profile_id, fact_set_id order by opening)
          as site_turn
        from open
      ) as by_site where site_turn <= ${MAX_ROWS.urgent}
    ) as by_customer
  ) as by_check
  order by severity desc, check_turn, opening limit ${MAX_ROWS.urgent}`;

/** One statement, because working out how every finding stood is most of a report's cost. */
async function listUnresolved(db: Database, spec: ReportSpec) {
  const worst = (rows: string, limit: number) =>
    asArray(sql`select * from ${sql.raw(rows)} order by severity desc, opening limit ${limit}`);
  const lists = sql<
    Record<'urgent' | 'open' | 'accepted', Listed[]> & { checks: { id: string; open: SeverityCounts }[] }
  >`(
    with unresolved as materialized (
      select finding_id, tenant_profile_id, state, severity, opened_at, opening, acceptance::text
      from ${standings(spec)} as standing where state <> 'resolved'
    ), open as materialized (
      select unresolved.*, check_id, fact_set_id
      from unresolved join findings on findings.id = finding_id where unresolved.state = 'open'
    ), accepted as (select * from unresolved where state = 'accepted')
    select ${asArray(mostUrgent)} as urgent, ${worst('open', MAX_ROWS.open)} as open,
      ${worst('accepted', MAX_ROWS.accepted)} as accepted,
      ${asArray(sql`select check_id as id, ${totalBySeverity(sql`1`)} as open from open group by 1 order by 1`)} as checks
  )`;
  return db.selectFrom(lists.as('lists')).selectAll().executeTakeFirstOrThrow();
}

/** A row for each fix, as the dashboard counts them: one that did not last is there too, and says so. */
async function listFixes(db: Database, spec: ReportSpec) {
  const openings = sql`finding_events where finding_id = fix.finding_id and ${opens} and at < ${spec.asOf}`;
  const { rows } = await sql<Listed & { at: Date; resolution: (typeof FIXED_RESOLUTIONS)[number]; came_back: boolean }>`
    select finding_id, tenant_profile_id, state, severity, resolution, at, null as acceptance,
      (select max(at) from ${openings} and id < fix.id) as opened_at,
      exists (select from ${openings} and id > fix.id) as came_back
    from (
      select * from finding_events
      where ${ofCustomers(spec)} and at >= ${spec.period.start} and at < ${spec.asOf} and ${fixes}
      order by severity desc, id limit ${MAX_ROWS.fixed}
    ) as fix
    order by severity desc, id`.execute(db);
  return rows;
}
