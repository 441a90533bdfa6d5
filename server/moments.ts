import { z } from 'zod';
import { startOfDay } from './days';

/** A moment as input. `toInstant` reads it. */
export const dayOrTime = z
  .union([z.iso.date(), z.iso.datetime({ offset: true })], {
    error: 'This must be a date such as 2026-03-31, or a time such as 2026-03-31T09:00:00Z.',
  })
  .meta({ description: "A time in ISO 8601, or a date for the start of that day in the installation's time zone." });

export const toInstant = (text: z.output<typeof dayOrTime>, timeZone: string) =>
  text.includes('T') ? new Date(text) : startOfDay(text, timeZone);
