import { z } from 'zod';
import { calendarDay } from '@/server/days';
import { RISKS } from '@/server/scans/vocabulary';
import { byId, count, guid, someOf, time } from '@/server/schemas';
import { searchText } from '@/server/text-search';
import { siteFilter } from '../results/deviation-queries';
import { linkSchema } from '../results/schemas';
import { LINK_AUDIENCES, OBJECT_TYPES, PRINCIPAL_KINDS } from '../vocabulary';
import { CHANGE_KINDS, CHANGE_NOTES, CHANGE_SUBJECTS, DEFAULT_RANGE_DAYS, SHORTFALLS } from './vocabulary';

const scanOrDay = z.union([calendarDay, guid], {
  error: 'This must be the id of a scan, or a date such as 2026-03-31.',
});

export const comparisonInput = byId.extend({
  from: scanOrDay.optional().meta({
    description: `A scan, or the start of a day. Absent: the scan before, if "to" is a scan, else ${DEFAULT_RANGE_DAYS} days in all.`,
  }),
  to: scanOrDay.optional().meta({ description: 'A scan, or the end of a day. Absent: now.' }),
  site_url: siteFilter,
});

export const changeFilters = comparisonInput.extend({
  q: searchText,
  kind: someOf(CHANGE_KINDS).optional(),
  subject: someOf(CHANGE_SUBJECTS).optional(),
  risk: someOf(RISKS).optional(),
});

export const linkSettingsSchema = linkSchema.pick({
  audience: true,
  rights: true,
  blocks_download: true,
  requires_password: true,
  expires_at: true,
});

const stateSchema = z
  .object({
    url: z.string(),
    title: z.string().nullable(),
    role: z.string(),
    risk: z.enum(RISKS),
    through: z.string().meta({ description: 'The address of the wider grant that gives this access.' }),
    ...linkSettingsSchema.shape,
    deviations: z.record(z.enum(RISKS), count).meta({ description: 'Of a site that is first read, or gone.' }),
  })
  .partial()
  .meta({ id: 'ChangeState', description: 'Null where the thing was not there. Of what changed, only what differs.' });

export const changeSchema = z
  .object({
    id: z.string(),
    subject: z.enum(CHANGE_SUBJECTS),
    kind: z.enum(CHANGE_KINDS).meta({ description: "Swallowed, uncovered and first_read change nobody's access." }),
    note: z.enum(CHANGE_NOTES).nullable().meta({
      description: 'unread_before: its part of the site had not been read at the start, so it may be older.',
    }),
    seen_at: time.meta({ description: 'When a scan saw it. It happened between that read and the one before.' }),
    site_url: z.string().nullable().meta({ description: 'Null for a directory group, which belongs to no site.' }),
    site_title: z.string().nullable(),
    object: z.object({ url: z.string(), type: z.enum(OBJECT_TYPES) }).nullable(),
    group_name: z.string().nullable(),
    principal: z
      .object({
        name: z.string(),
        login: z.string().nullable(),
        kind: z.enum(PRINCIPAL_KINDS),
        link_audience: z.enum(LINK_AUDIENCES).nullable(),
      })
      .nullable(),
    risk: z.enum(RISKS).nullable().meta({ description: "The deviation's, or the worst in a site." }),
    before: stateSchema.nullable(),
    after: stateSchema.nullable(),
  })
  .meta({ id: 'Change' });

export type Change = z.input<typeof changeSchema>;
export type State = NonNullable<Change['after']>;

export const sideSchema = z
  .object({ at: time, scan_id: z.guid().nullable(), day: z.iso.date().nullable() })
  .meta({ id: 'ComparedSide' });

const shortfallSchema = z
  .object({ state: z.enum(SHORTFALLS), message: z.string().nullable() })
  .nullable()
  .meta({ description: 'Null if it was read whole, or not yet known.' });

export const unreadSiteSchema = z
  .object({
    site_url: z.string(),
    site_title: z.string().nullable(),
    from: shortfallSchema,
    to: shortfallSchema,
  })
  .meta({ id: 'UnreadSite' });

export type UnreadSite = z.input<typeof unreadSiteSchema>;
