import { z } from 'zod';
import { DAY_MS } from './clock';
import { instantOf, wallClock } from './spreadsheets/wall-clock';

/** Calendar days, written as 2026-03-31, and the instants that they span in a time zone. */

export const calendarDay = z.iso.date({ error: 'This must be a date such as 2026-03-31.' });

export const dayOf = (instant: Date, timeZone: string) => new Intl.DateTimeFormat('sv', { timeZone }).format(instant);

export const addDays = (day: string, days: number) =>
  new Date(Date.parse(day) + days * DAY_MS).toISOString().replace(/T.*/, '');

/** Gives the first instant of any day in the zone. Setting a zone up is slow, so it is done once. */
export function dayStarts(timeZone: string) {
  const onWall = wallClock(timeZone);
  return (day: string) => instantOf(Date.parse(day), timeZone, onWall);
}
