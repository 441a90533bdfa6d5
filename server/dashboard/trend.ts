import { sql } from 'kysely';
import type { Database } from '@/db/connect';
import { sum } from '../collections';
import type { SeverityCounts } from './aggregates';
import type { Period } from './period';

const COLUMNS = ['open_change', 'accepted_change', 'opened', 'fixed', 'swallowed'] as const;
type Column = (typeof COLUMNS)[number];

const BEFORE_THE_PERIOD = 0;
const NONE: SeverityCounts = { critical: 0, high: 0, medium: 0, low: 0 };

/** These customers' findings as they stand, and what became of them on each day of the period. */
export async function loadTrend(db: Database, customerIds: string[], { days }: Period) {
  const ofCustomers = sql<boolean>`tenant_profile_id = any(${customerIds}::uuid[])`;
  const bucketOf = (moment: string) =>
    sql<number>`width_bucket(${sql.raw(moment)}, ${days.map(({ start }) => start)}::timestamptz[])`;
  const [tallies, firstRead] = await Promise.all([
    db
      .selectFrom('finding_tallies')
      .select([bucketOf('at').as('bucket'), 'severity'])
      .select(COLUMNS.map((column) => sql<number>`sum(${sql.ref(column)})::integer`.as(column)))
      .where(ofCustomers)
      .groupBy(['bucket', 'severity'])
      .execute(),
    db
      .selectFrom('coverage')
      .select(bucketOf('min(first_tried_at)').as('bucket'))
      .where(ofCustomers)
      .where('fact_set_id', 'is not', null)
      .executeTakeFirst(),
  ]);

  type Tallies = typeof tallies;
  const totalOf = (rows: Tallies, column: Column) => sum(rows.map((row) => row[column]));
  const bySeverity = (rows: Tallies, column: Column, start = NONE) => {
    const counts = { ...start };
    for (const row of rows) counts[row.severity] += row[column];
    return counts;
  };
  const movementOf = (rows: Tallies) => ({
    opened: totalOf(rows, 'opened'),
    fixed: totalOf(rows, 'fixed'),
    swallowed: totalOf(rows, 'swallowed'),
  });

  // A line at zero for the days before the first scan would say that all was well then.
  const knownFrom = Math.min(firstRead?.bucket ?? Infinity, ...tallies.map(({ bucket }) => bucket));
  const inPeriod = tallies.filter(({ bucket }) => bucket !== BEFORE_THE_PERIOD);
  const byBucket = Map.groupBy(tallies, ({ bucket }) => bucket);
  let open = bySeverity(byBucket.get(BEFORE_THE_PERIOD) ?? [], 'open_change');
  const trend = days.map(({ day }, index) => {
    const bucket = index + 1;
    const ofDay = byBucket.get(bucket) ?? [];
    open = bySeverity(ofDay, 'open_change', open);
    return { day, open: bucket >= knownFrom ? open : null, ...movementOf(ofDay) };
  });
  return {
    open,
    accepted: totalOf(tallies, 'accepted_change'),
    ...movementOf(inPeriod),
    opened_by_severity: bySeverity(inPeriod, 'opened'),
    trend,
  };
}
