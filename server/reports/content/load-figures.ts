import { sql } from 'kysely';
import type { Database } from '@/db/connect';
import { sum } from '@/server/collections';
import { total, totalBySeverity } from '@/server/dashboard/aggregates';
import { RISKS } from '@/server/scans/vocabulary';
import type { ReportSpec } from '../report-spec';
import type { Figures, SeverityCounts } from './report-content';
import { fixes, ofCustomers, opens } from './standings';

const QUARTER_MS = 15 * 60_000;

export const addCounts = (all: SeverityCounts[]) =>
  Object.fromEntries(RISKS.map((risk) => [risk, sum(all.map((counts) => counts[risk]))])) as SeverityCounts;

export const addFigures = (all: Figures[]): Figures => ({
  open: addCounts(all.map(({ open }) => open)),
  accepted: sum(all.map(({ accepted }) => accepted)),
  opened: sum(all.map(({ opened }) => opened)),
  fixed: sum(all.map(({ fixed }) => fixed)),
  swallowed: sum(all.map(({ swallowed }) => swallowed)),
  noLongerChecked: sum(all.map(({ noLongerChecked }) => noLongerChecked)),
});

export const worstFirst = (a: SeverityCounts, b: SeverityCounts) =>
  RISKS.map((risk) => b[risk] - a[risk]).find(Boolean) ?? 0;

/** Every change in the numbers of open and accepted findings before `end`: tallies, and events for a quarter's rest. */
export function changesBefore(spec: ReportSpec, end: Date) {
  const tallied = new Date(Math.floor(end.getTime() / QUARTER_MS) * QUARTER_MS);
  return sql<{ tenant_profile_id: string }>`(
    select tenant_profile_id, at, severity, open_change, accepted_change
    from finding_tallies where ${ofCustomers(spec)} and at < ${tallied}
    union all
    select tenant_profile_id, at, side.severity, sign * (side.state = 'open')::integer,
      sign * (side.state = 'accepted')::integer
    from finding_events as event,
      lateral (values (1, event.state, event.severity), (-1, previous_state, previous_severity))
        as side (sign, state, severity)
    where ${ofCustomers(spec)} and at >= ${tallied} and at < ${end} and side.state is not null
  )`;
}

/** Answers, for a customer's id, how its findings stood just before `end` and what became of them since `start`. */
export async function loadFigures(db: Database, spec: ReportSpec, start: Date, end: Date) {
  const states = await db
    .selectFrom(changesBefore(spec, end).as('change'))
    .select(['tenant_profile_id', totalBySeverity(sql`open_change`).as('open')])
    .select(total(sql`accepted_change`).as('accepted'))
    .groupBy('tenant_profile_id')
    .execute();
  const one = sql`1`;
  const movements = await db
    .selectFrom('finding_events')
    .select(['tenant_profile_id', total(one, opens).as('opened'), total(one, fixes).as('fixed')])
    .select(total(one, sql`resolution = 'swallowed'`).as('swallowed'))
    .select(total(one, sql`resolution = 'no_longer_checked'`).as('noLongerChecked'))
    .where(ofCustomers(spec))
    .where('at', '>=', start)
    .where('at', '<', end)
    .groupBy('tenant_profile_id')
    .execute();

  const figures = new Map<string, Figures>();
  const figuresOf = (customerId: string) => figures.get(customerId) ?? addFigures([]);
  for (const { tenant_profile_id: id, ...part } of [...states, ...movements])
    figures.set(id, { ...figuresOf(id), ...part });
  return figuresOf;
}
