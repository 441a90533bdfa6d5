import { z } from 'zod';
import { DAY_MS } from './clock';
import { instantOf } from './spreadsheets/wall-clock';

/** Calendar days, written as 2026-03-31, and the instants that they span in a time zone. */

export const calendarDay = z.iso.date({ error: 'This must be a date such as 2026-03-31.' });

export const dayOf = (instant: Date, timeZone: string) => new Intl.DateTimeFormat('sv', { timeZone }).format(instant);

export const addDays = (day: string, days: number) =>
  new Date(Date.parse(day) + days * DAY_MS).toISOString().replace(/T.*/, '');

export const dayStarts = (timeZone: string) => (day: string) => instantOf(Date.parse(day), timeZone);
