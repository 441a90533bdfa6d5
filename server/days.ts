import { Temporal } from 'temporal-polyfill';
import { z } from 'zod';
import { DAY_MS } from './clock';

/** Calendar days, written as 2026-03-31, and the instants that they span in a time zone. */

export const calendarDay = z.iso.date({ error: 'This must be a date such as 2026-03-31.' });

export const dayOf = (instant: Date, timeZone: string) => new Intl.DateTimeFormat('sv', { timeZone }).format(instant);

export const addDays = (day: string, days: number) =>
  new Date(Date.parse(day) + days * DAY_MS).toISOString().replace(/T.*/, '');

const FULL_NAMES = new Map<string, string>();

/** The settings take any name that Intl knows, and Temporal refuses some of those, such as PST. */
function fullNameOf(timeZone: string) {
  const key = timeZone.toLowerCase();
  const name = FULL_NAMES.get(key) ?? new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  FULL_NAMES.set(key, name);
  return name;
}

export function instantOn(day: string, timeZone: string, plainTime?: string) {
  const zoned = Temporal.PlainDate.from(day).toZonedDateTime({ timeZone: fullNameOf(timeZone), plainTime });
  return new Date(zoned.epochMilliseconds);
}

/** Where the clocks skip midnight, a day starts at the first time that it has. */
export const startOfDay = (day: string, timeZone: string) => instantOn(day, timeZone);
