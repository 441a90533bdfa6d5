import { type Period, periodOfDays } from './period';
import { relativePeriod } from './relative-period';
import type { RelativePeriod } from './vocabulary';

export interface PeriodChoice {
  relative_period: RelativePeriod | null;
  period_start: string | null;
  period_end: string | null;
}

export const periodOfReport = (report: PeriodChoice, at: Date, timeZone: string): Period =>
  report.relative_period
    ? relativePeriod(report.relative_period, at, timeZone)
    : periodOfDays(String(report.period_start), String(report.period_end), timeZone);
