import { Temporal } from 'temporal-polyfill';
import { addDays, dayOf, instantOn } from '@/server/days';
import type { Frequency } from '../vocabulary';

/** A schedule is kept in days and a time on the wall, so neither a clock change nor another zone adds or drops a run. */
export interface Timing {
  schedule_frequency: Frequency;
  schedule_time: string;
  schedule_day_of_week: number;
  schedule_day_of_month: number;
  schedule_month: number;
}

export const USUAL_TIMING: Timing = {
  schedule_frequency: 'monthly',
  schedule_time: '08:00',
  schedule_day_of_week: 0,
  schedule_day_of_month: 1,
  schedule_month: 1,
};

const TIMING_FIELDS = Object.keys(USUAL_TIMING) as (keyof Timing)[];

export const isSameTiming = (a: Timing, b: Timing) => TIMING_FIELDS.every((field) => a[field] === b[field]);

function isRunDay(timing: Timing, day: Temporal.PlainDate) {
  const onDayOfMonth = day.day === Math.min(timing.schedule_day_of_month, day.daysInMonth);
  switch (timing.schedule_frequency) {
    case 'weekly':
      return day.dayOfWeek - 1 === timing.schedule_day_of_week;
    case 'monthly':
      return onDayOfMonth;
    case 'quarterly':
      return onDayOfMonth && day.month % 3 === 1;
    case 'yearly':
      return onDayOfMonth && day.month === timing.schedule_month;
  }
}

export function runDayAfter(timing: Timing, after: string) {
  let day = Temporal.PlainDate.from(after).add({ days: 1 });
  while (!isRunDay(timing, day)) day = day.add({ days: 1 });
  return day.toString();
}

/** A time that the clocks skip comes as much later as they jump. One that they repeat counts the first time. */
export const runTimeOn = (day: string, { schedule_time }: Pick<Timing, 'schedule_time'>, timeZone: string) =>
  instantOn(day, timeZone, schedule_time);

/** The day of the first run that lies ahead of `at`. No day runs twice. */
export function firstRunDay(timing: Timing, at: Date, timeZone: string, lastRunDay: string | null = null) {
  const yesterday = addDays(dayOf(at, timeZone), -1);
  const day = runDayAfter(timing, lastRunDay && lastRunDay > yesterday ? lastRunDay : yesterday);
  return runTimeOn(day, timing, timeZone) > at ? day : runDayAfter(timing, day);
}
