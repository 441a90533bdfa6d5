import type { Context } from '../access/use-case';
import { now } from '../clock';
import { addDays, dayOf, startOfDay } from '../days';
import { getSettings } from '../settings/get-settings';

export interface Period {
  since: Date;
  /** Oldest first. */
  days: { day: string; start: Date }[];
}

/** The last so many days in the installation's time zone, today included. */
export async function periodOf(context: Context, length: number): Promise<Period> {
  const { time_zone: timeZone } = await getSettings(context, {});
  const startOf = (day: string) => startOfDay(day, timeZone);
  const first = addDays(dayOf(now(), timeZone), 1 - length);
  const days = Array.from({ length }, (_, index) => addDays(first, index));
  return { since: startOf(first), days: days.map((day) => ({ day, start: startOf(day) })) };
}
