import { useFormatter, useTranslations } from 'next-intl';
import { useDayText } from '@/components/dashboard/use-day-text';
import type { Timing } from '@/server/reports/schedule/timing';
import type { Period, Report, ReportRun } from './types';

/** As the day of a schedule, this is the last of any month. */
export const LAST_DAY = 31;

/** A year that began on a Monday, so that its first days are the weekdays in the API's order. */
const MONDAY_YEAR = 2024;

export function useReportWords() {
  const t = useTranslations('reports');
  const formatter = useFormatter();
  const dayText = useDayText();

  const weekday = (fromMonday: number) =>
    formatter.dateTime(Date.UTC(MONDAY_YEAR, 0, 1 + fromMonday), { weekday: 'long', timeZone: 'UTC' });
  const month = (number: number) =>
    formatter.dateTime(Date.UTC(MONDAY_YEAR, number - 1), { month: 'long', timeZone: 'UTC' });
  const dayOfMonth = (day: number) => (day === LAST_DAY ? t('schedule.lastDay') : t('schedule.nthDay', { day }));

  function days({ first_day, last_day, empty }: Pick<Period, 'first_day' | 'last_day' | 'empty'>) {
    if (empty) return t('period.empty', { day: dayText(first_day) });
    return formatter.dateTimeRange(new Date(first_day), new Date(last_day), 'date', { timeZone: 'UTC' });
  }

  const covering = (period: Parameters<typeof days>[0]) =>
    period.empty ? t('schedule.coveringNothing') : t('schedule.covering', { days: days(period) });

  const schedule = (timing: Timing) =>
    t(`schedule.inWords.${timing.schedule_frequency}`, {
      weekday: weekday(timing.schedule_day_of_week),
      day: dayOfMonth(timing.schedule_day_of_month),
      month: month(timing.schedule_month),
      time: timing.schedule_time,
    });

  function audience({ scope, tenant_names }: Report) {
    if (scope === 'all') return t('audience.all.label');
    return scope === 'one' ? tenant_names.join() : t('audience.count', { count: tenant_names.length });
  }

  const delivery = ({ tenant_name, report_name, period }: ReportRun) =>
    [tenant_name ?? t('audience.several.label'), report_name, days(period)].join(' · ');

  return { weekday, month, dayOfMonth, days, covering, schedule, audience, delivery };
}
