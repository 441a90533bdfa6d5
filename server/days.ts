import { Temporal } from 'temporal-polyfill';
import { z } from 'zod';
import { DAY_MS } from './clock';

/** Calendar days, written as 2026-03-31, and the instants that they span in a time zone. */

export const calendarDay = z.iso.date({ error: 'This must be a date such as 2026-03-31.' });

export const dayOf = (instant: Date, timeZone: string) => new Intl.DateTimeFormat('sv', { timeZone }).format(instant);

export const addDays = (day: string, days: number) =>
  new Date(Date.parse(day) + days * DAY_MS).toISOString().replace(/T.*/, '');

/** Where the clocks skip midnight, a day starts at the first time that it has. */
export const startOfDay = (day: string, timeZone: string) =>
  new Date(Temporal.PlainDate.from(day).toZonedDateTime(timeZone).epochMilliseconds);
