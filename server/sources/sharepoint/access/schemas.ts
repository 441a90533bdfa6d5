import { z } from 'zod';
import { count, flag, line, time } from '@/server/schemas';
import { LINK_AUDIENCES, OBJECT_TYPES, PRINCIPAL_KINDS } from '../vocabulary';
import { GAP_KINDS, ROUTE_KINDS, STANDINGS } from './vocabulary';

export const userAddress = line(400)
  .min(1, { error: 'This is required.' })
  .meta({ description: "A user principal name or a mail address, a SharePoint-only guest's too." });

export const mergeFlag = flag
  .default(false)
  .meta({ description: "Merges one person's rows within a site into the one with the highest rights." });

export const staleFlag = z.boolean().meta({ description: 'It rests on facts that the latest scan could not confirm.' });

export const placeType = z.enum(['site', ...OBJECT_TYPES]);

export const placeFields = {
  site_url: z.string(),
  site_title: z.string().nullable(),
  object_url: z.string(),
  object_type: placeType,
};

export const stepSchema = z
  .object({
    route: z.enum(ROUTE_KINDS),
    name: z.string().meta({ description: 'Of the group, claim or link.' }),
    audience: z.enum(LINK_AUDIENCES).optional().meta({ description: 'Of a link.' }),
    through: z.string().optional().meta({ description: 'The group within this one that holds the person.' }),
    maybe_nested: z
      .boolean()
      .optional()
      .meta({ description: 'This group holds other groups, and it is not known whether the person is in those.' }),
  })
  .meta({ id: 'RouteStep' });

export type Step = z.output<typeof stepSchema>;

export const mergedSchema = z.object({ places: count, routes: count, role_names: z.array(z.string()) }).meta({
  id: 'MergedRows',
  description: 'What the row stands for. Its other fields are those of the highest rights.',
});

/** How someone comes to have a role. */
export const routeFields = {
  id: z.string(),
  role_name: z.string(),
  route: z.enum(ROUTE_KINDS),
  path: z.array(stepSchema).meta({ description: 'From what is granted down to the person. Empty if that is them.' }),
  principal_id: z.guid().meta({ description: 'Of what is granted: a user, group, claim or link.' }),
  stale: staleFlag,
  merged: mergedSchema.nullable(),
};

export const personAccessSchema = z.object({ ...placeFields, ...routeFields }).meta({ id: 'PersonAccess' });

/** Someone, or something, that is granted a role or is in a group. */
export const partyFields = {
  party: z.string().meta({ description: 'The same for all rows of one person.' }),
  kind: z.enum(PRINCIPAL_KINDS),
  name: z.string(),
  email: z.string().nullable(),
  user: z.string().nullable().meta({ description: 'The address under which a person can be looked up.' }),
  standing: z.enum(STANDINGS).nullable().meta({ description: "Of a person's account." }),
  group_state: z.enum(['read', 'deleted', 'unread']).nullable().meta({ description: 'Of a directory group.' }),
};

export const holderSchema = z
  .object({
    ...partyFields,
    ...routeFields,
    link_audience: z.enum(LINK_AUDIENCES).nullable(),
    members: z
      .object({ people: count, guests: count, complete: z.boolean() })
      .nullable()
      .meta({ description: 'The named people in a group or link that is not expanded, through any nesting.' }),
  })
  .meta({ id: 'Holder' });

export const groupMemberSchema = z
  .object({ id: z.string(), ...partyFields, path: z.array(stepSchema), stale: staleFlag })
  .meta({ id: 'GroupMember' });

export const personSchema = z
  .object({
    user: z.string(),
    name: z.string(),
    email: z.string().nullable(),
    job_title: z.string().nullable(),
    department: z.string().nullable(),
    is_guest: z.boolean(),
    standing: z.enum(STANDINGS),
    namesake: z
      .string()
      .nullable()
      .meta({ description: "A SharePoint-only guest with this account's mail address, who is not in this answer." }),
  })
  .meta({ id: 'Person' });

export const accessGapSchema = z
  .object({
    id: z.string(),
    kind: z.enum(GAP_KINDS),
    subject: z.string().meta({ description: "An address, or a group's or the customer's name." }),
    reason: z.string(),
    read_at: time.nullable().meta({ description: 'Of the earlier facts that stand in for an unread site.' }),
  })
  .meta({ id: 'AccessGap' });

export const sightSchema = z
  .object({
    sites: count.meta({ description: 'Sites of which facts are stored.' }),
    oldest_read_at: time.nullable(),
    unread: count.meta({ description: 'Gaps, apart from skipped sites. Above 0, the answer may lack rows.' }),
    skipped: count,
    gaps: z.array(accessGapSchema).meta({ description: 'The first few. /access/gaps lists them all.' }),
  })
  .meta({ id: 'AccessCoverage' });
