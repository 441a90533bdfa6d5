import { z } from 'zod';
import { MAX_BULK_FINDINGS } from '../findings/vocabulary';
import { count, guid, time } from '../schemas';
import {
  ACTION_CHOICES,
  FIX_ACTIONS,
  FIX_STATUSES,
  ITEM_STATES,
  PARTY_KINDS,
  SIDE_EFFECTS,
  WIDENINGS,
} from './vocabulary';

const EXCERPT_LENGTH = 100;

export const excerpt = <Item>(all: Item[]) => ({ total: all.length, first: all.slice(0, EXCERPT_LENGTH) });

const excerptOf = <Item extends z.ZodType>(item: Item) =>
  z.object({ total: count, first: z.array(item).meta({ description: `The first ${EXCERPT_LENGTH}.` }) });

const partySchema = z
  .object({
    kind: z.enum(PARTY_KINDS),
    name: z.string(),
    email: z.string().nullable(),
    before: z.string().nullable().meta({ description: 'Their rights now. Null for none.' }),
    after: z.string().nullable().meta({ description: 'Their rights after the fix.' }),
    routes: z.array(z.string()).meta({ description: 'How they get the rights that they have afterwards.' }),
  })
  .meta({ id: 'FixParty' });

export const impactSchema = z
  .object({
    loses: excerptOf(partySchema),
    keeps: excerptOf(partySchema).meta({ description: 'Who loses a route, and has the same rights by another.' }),
    gains: excerptOf(partySchema),
    widens: z.enum(WIDENINGS).meta({ description: 'Whether anyone gains. With maybe, that cannot be ruled out.' }),
    side_effects: z.array(excerptOf(z.string()).extend({ kind: z.enum(SIDE_EFFECTS) })),
    doubts: z.array(z.string()).meta({ description: 'What went unread or is out of date.' }),
  })
  .meta({ id: 'FixImpact' });

export const snapshotSchema = z
  .object({ inherits: z.boolean(), grants: z.array(z.string()), notes: z.array(z.string()) })
  .meta({ id: 'FixSnapshot' });

export type Party = z.output<typeof partySchema>;
export type Impact = z.output<typeof impactSchema>;
export type Snapshot = z.output<typeof snapshotSchema>;

export const fixRequestSchema = z.strictObject({
  finding_ids: z
    .array(guid)
    .min(1, { error: 'Name at least one finding.' })
    .max(MAX_BULK_FINDINGS, { error: `One fix takes ${MAX_BULK_FINDINGS} findings at most.` })
    .transform((ids) => [...new Set(ids)]),
  action: z
    .enum(ACTION_CHOICES)
    .default('fitting')
    .meta({ description: 'With fitting, a link is deleted and any other grant is removed.' }),
});

export type FixRequest = z.output<typeof fixRequestSchema>;

export const previewSchema = z.object({
  digest: z.string().meta({ description: 'Stands for this preview. Starting the fix needs it.' }),
  runnable_count: count,
  skipped_count: count,
  needs_confirmation: z.boolean().meta({ description: 'The fix widens access, or may.' }),
  customers_not_allowed: z.array(z.object({ id: z.guid(), name: z.string() })),
  objects: z.array(
    z.object({
      tenant_profile_id: z.guid(),
      tenant_name: z.string(),
      subject: z.string(),
      read_at: time.nullable().meta({ description: 'When the facts behind this preview were read.' }),
      impact: impactSchema.nullable(),
      items: z.array(
        z.object({
          finding_id: z.guid(),
          summary: z.string(),
          possible_actions: z.array(z.enum(FIX_ACTIONS)).meta({ description: 'The fitting one comes first.' }),
          action: z.enum(FIX_ACTIONS).nullable(),
          skipped: z.string().nullable().meta({ description: 'Why nothing will be done about this finding.' }),
        }),
      ),
    }),
  ),
});

export const fixSchema = z
  .object({
    id: z.guid(),
    status: z.enum(FIX_STATUSES),
    requested_by: z.string(),
    created_at: time,
    finished_at: time.nullable(),
    first_subject: z.string(),
    actions: z.array(z.enum(FIX_ACTIONS)),
    tenant_names: z.array(z.string()),
    item_count: count,
    counts: z.record(z.enum(ITEM_STATES), count),
  })
  .meta({ id: 'Fix', description: 'An account that is limited to some customers sees only their part of a fix.' });

export const fixItemSchema = z
  .object({
    id: z.guid(),
    tenant_profile_id: z.guid(),
    tenant_name: z.string(),
    finding_id: z.guid().nullable(),
    subject: z.string(),
    summary: z.string(),
    action: z.enum(FIX_ACTIONS).nullable(),
    state: z.enum(ITEM_STATES),
    reason: z.string().nullable(),
    impact: impactSchema.nullable().meta({ description: 'As it was previewed.' }),
    before: snapshotSchema.nullable(),
    after: snapshotSchema.nullable(),
    scan_job_id: z.guid().nullable().meta({ description: 'The rescan that verifies it.' }),
    finished_at: time.nullable(),
  })
  .meta({ id: 'FixItem' });

export const permissionSchema = z.object({
  allowed: z.boolean(),
  allowed_by: z.string().nullable(),
  allowed_at: time.nullable(),
});
