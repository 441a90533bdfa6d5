import { startOfDay } from '@/server/days';
import { periodOfReport } from '@/server/reports/periods/period-of-report';
import { firstRunDay, runTimeOn } from '@/server/reports/schedule/timing';
import { type Draft, hasDays, periodChoiceOf } from './draft';

/** What the worker would do with this draft. Whatever depends on a field that is half typed is left out. */
export function nextRunOf(draft: Draft, now: Date, timeZone: string, lastRunDay: string | null) {
  if (!draft.schedule_time) return undefined;
  const day = firstRunDay(draft, now, timeZone, lastRunDay);
  const hasPeriod = draft.period_type === 'relative' || hasDays(draft);
  return {
    at: runTimeOn(day, draft, timeZone),
    period: hasPeriod ? periodOfReport(periodChoiceOf(draft), startOfDay(day, timeZone), timeZone) : undefined,
  };
}
