import { sql } from 'kysely';
import type { Database } from '@/db/connect';
import { DAY_MS } from '@/server/clock';
import { totalBySeverity } from '@/server/dashboard/aggregates';
import { addDays, dayOf, startOfDay } from '@/server/days';
import type { ReportSpec } from '../report-spec';
import { addCounts, changesBefore } from './load-figures';
import type { ReportContent } from './report-content';

const MIN_DAYS = 28;
const MAX_POINTS = 60;

/** Evenly spaced, and ending with the last day that the report knows of. A short period borrows days from before. */
export function trendDays({ period, asOf }: Pick<ReportSpec, 'period' | 'asOf'>) {
  const last = dayOf(new Date(asOf.getTime() - 1), period.timeZone);
  const length = Math.max(MIN_DAYS, (Date.parse(last) - Date.parse(period.firstDay)) / DAY_MS + 1);
  const step = Math.ceil(length / MAX_POINTS);
  return Array.from({ length: Math.ceil(length / step) }, (_, index) => addDays(last, -index * step)).reverse();
}

export async function loadTrend(
  db: Database,
  spec: ReportSpec,
  knownSince: Date | null,
): Promise<ReportContent['trend']> {
  const days = trendDays(spec).map((day) => ({ day, end: startOfDay(addDays(day, 1), spec.period.timeZone) }));
  const changes = await db
    .selectFrom(changesBefore(spec, spec.asOf).as('change'))
    .select(sql<number>`width_bucket(at, ${days.map(({ end }) => end)}::timestamptz[])`.as('point'))
    .select(totalBySeverity(sql`open_change`).as('open'))
    .groupBy('point')
    .execute();
  // A line at zero for the days before the first read would say that all was well then.
  return days.map(({ day, end }, index) => ({
    day,
    open:
      knownSince && knownSince < end
        ? addCounts(changes.filter(({ point }) => point <= index).map(({ open }) => open))
        : null,
  }));
}
