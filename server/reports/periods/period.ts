import { Temporal } from 'temporal-polyfill';
import { addDays, startOfDay } from '@/server/days';

/** Whole days in one time zone. */
export interface Period {
  firstDay: string;
  /** Included. In an empty period it is the day before the first. */
  lastDay: string;
  timeZone: string;
  start: Date;
  /** Not included. */
  end: Date;
  empty: boolean;
}

export const periodOfDays = (firstDay: string, lastDay: string, timeZone: string): Period => ({
  firstDay,
  lastDay,
  timeZone,
  start: startOfDay(firstDay, timeZone),
  end: startOfDay(addDays(lastDay, 1), timeZone),
  empty: lastDay < firstDay,
});

/** What a period is compared with: as many whole months, or else as many days, up to its start. */
export function periodBefore({ firstDay, lastDay, timeZone }: Period): Period {
  const first = Temporal.PlainDate.from(firstDay);
  const after = Temporal.PlainDate.from(lastDay).add({ days: 1 });
  const length = first.until(after, { largestUnit: first.day === 1 && after.day === 1 ? 'months' : 'days' });
  return periodOfDays(first.subtract(length).toString(), addDays(firstDay, -1), timeZone);
}

export const KNOWN_YEARS = 'This must lie in the years 2000 to 2999.';
export const isInKnownYears = (dayOrTime: string) => dayOrTime.startsWith('2');
