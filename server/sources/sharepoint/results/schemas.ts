import { z } from 'zod';
import { RISKS } from '@/server/scans/vocabulary';
import { count } from '@/server/schemas';
import { LINK_AUDIENCES, OBJECT_TYPES, PRINCIPAL_KINDS } from '../vocabulary';

export const linkSchema = z
  .object({
    share_id: z.string(),
    kind: z.string().meta({ description: "As in the name of the link's group, such as Flexible or AnonymousView." }),
    audience: z.enum(LINK_AUDIENCES),
    rights: z.enum(['view', 'review', 'edit']).nullable(),
    blocks_download: z.boolean().nullable(),
    requires_password: z.boolean().nullable(),
    expires_at: z.iso.datetime().nullable(),
    expired: z.boolean().meta({ description: 'Whether it had expired when it was read.' }),
    problem: z.string().nullable().meta({ description: 'Why its details could not be read.' }),
  })
  .meta({ id: 'SharingLink' });

export const deviationSchema = z
  .object({
    id: z.guid(),
    site_url: z.string(),
    site_title: z.string().nullable(),
    object_url: z.string(),
    object_path: z.string().meta({ description: 'Relative to the site.' }),
    object_type: z.enum(OBJECT_TYPES),
    principal_login: z.string().meta({ description: "SharePoint's LoginName." }),
    principal_name: z.string(),
    principal_kind: z.enum(PRINCIPAL_KINDS),
    principal_email: z.string().nullable(),
    principal_deleted: z.boolean().meta({ description: 'A directory group that no longer exists.' }),
    people_count: count.meta({ description: 'Named people reached, through any nesting.' }),
    guest_count: count,
    members_complete: z.boolean().meta({ description: 'False if some members could not be read.' }),
    link: linkSchema.nullable(),
    role_name: z.string(),
    risk: z.enum(RISKS),
    folded_count: count.meta({ description: 'Objects below this one that repeat the grant.' }),
    delta: z.literal('added'),
  })
  .meta({ id: 'Deviation' });

export const memberSchema = z
  .object({
    kind: z.enum(PRINCIPAL_KINDS),
    login: z.string().nullable(),
    name: z.string(),
    email: z.string().nullable(),
    enabled: z.boolean().nullable().meta({ description: 'Known for members of directory groups.' }),
    via: z.string().nullable().meta({ description: 'The directory group that holds this member.' }),
    state: z.enum(['read', 'deleted', 'unread']).meta({ description: 'A group is listed only if deleted or unread.' }),
    problem: z.string().nullable(),
  })
  .meta({ id: 'Member' });

export type Member = z.output<typeof memberSchema>;
