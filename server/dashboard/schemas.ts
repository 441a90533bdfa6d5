import { z } from 'zod';
import { RISKS } from '../scans/vocabulary';
import { count, time } from '../schemas';
import { DEFAULT_PERIOD_DAYS, FRESH_FOR_DAYS, SIGHTS, SITE_STATES } from './vocabulary';

export const periodDays = z.coerce
  .number<number | string>()
  .int()
  .min(1)
  .max(366)
  .default(DEFAULT_PERIOD_DAYS)
  .meta({ description: "The period: this many days in the installation's time zone, of which today is the last." });

export const bySeverity = z.record(z.enum(RISKS), count);

export const movementFields = {
  opened: count.meta({ description: 'Findings that opened or reopened.' }),
  fixed: count.meta({ description: 'Findings that resolved because their cause or their object is gone.' }),
  swallowed: count.meta({ description: 'Findings that resolved because a wider grant now gives the same access.' }),
};

export const coverageFields = {
  sites: z.record(z.enum(SITE_STATES), count).meta({
    description: `By how the latest try went. Outdated: read whole, but over ${FRESH_FOR_DAYS} days ago.`,
  }),
  last_read_at: time.nullable().meta({ description: 'The newest read of any site.' }),
  oldest_read_at: time.nullable().meta({ description: 'The last read of the site that has gone longest without.' }),
};

export const standingSchema = z
  .object({
    id: z.guid(),
    name: z.string(),
    sight: z.enum(SIGHTS).meta({ description: 'Only with whole, and for all sites, do no findings mean clean.' }),
    selected_sites_only: z.boolean(),
    open: bySeverity,
    ...movementFields,
    ...coverageFields,
  })
  .meta({ id: 'CustomerStanding' });

export const trendDaySchema = z
  .object({
    day: z.iso.date(),
    open: bySeverity.nullable().meta({ description: 'At the end of the day. Null before anything was known.' }),
    ...movementFields,
  })
  .meta({ id: 'TrendDay' });

export const newFindingSchema = z.object({
  id: z.guid(),
  tenant_profile_id: z.guid(),
  tenant_name: z.string(),
  severity: z.enum(RISKS),
  summary: z.string(),
  subject: z.string(),
  place: z.string().nullable(),
  place_title: z.string().nullable(),
  opened_at: time,
});
