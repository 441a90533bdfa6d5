import { Temporal } from 'temporal-polyfill';
import { dayOf } from '@/server/days';
import { type Period, periodOfDays } from './period';
import type { RelativePeriod } from './vocabulary';

type Day = Temporal.PlainDate;
/** From today to a period's first day and the day after its last. */
type Rule = (today: Day) => [first: Day, after: Day];

const monday = (day: Day) => day.subtract({ days: day.dayOfWeek - 1 });
const firstOfMonth = (day: Day) => day.with({ day: 1 });
const firstOfQuarter = (day: Day) => day.with({ month: day.month - ((day.month - 1) % 3), day: 1 });
const newYear = (day: Day) => day.with({ month: 1, day: 1 });

const last =
  (length: Temporal.DurationLike): Rule =>
  (today) => [today.subtract(length), today];

const current =
  (startOf: (day: Day) => Day): Rule =>
  (today) => [startOf(today), today];

const previous =
  (startOf: (day: Day) => Day): Rule =>
  (today) => [startOf(startOf(today).subtract({ days: 1 })), startOf(today)];

const RULES: Record<RelativePeriod, Rule> = {
  yesterday: last({ days: 1 }),
  last_7_days: last({ days: 7 }),
  last_14_days: last({ days: 14 }),
  last_30_days: last({ days: 30 }),
  last_90_days: last({ days: 90 }),
  last_6_months: last({ months: 6 }),
  last_12_months: last({ months: 12 }),
  last_week: previous(monday),
  current_week: current(monday),
  previous_month: previous(firstOfMonth),
  current_month: current(firstOfMonth),
  last_quarter: previous(firstOfQuarter),
  current_quarter: current(firstOfQuarter),
  previous_year: previous(newYear),
  current_year: current(newYear),
};

export function relativePeriod(key: RelativePeriod, at: Date, timeZone: string): Period {
  const [first, after] = RULES[key](Temporal.PlainDate.from(dayOf(at, timeZone)));
  return periodOfDays(first.toString(), after.subtract({ days: 1 }).toString(), timeZone);
}
