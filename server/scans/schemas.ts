import { z } from 'zod';
import { count, time } from '../schemas';
import { JOB_STATUSES, READ_KINDS, RISKS, SCAN_MODES, SCAN_TRIGGERS, TARGET_STATUSES } from './vocabulary';

const riskCounts = z.record(z.enum(RISKS), count);

export const scanMode = z.enum(SCAN_MODES).default('full').meta({
  description: 'An incremental scan reads only what has changed, and gives the result of a full one.',
});

export const gapSchema = z
  .object({
    address: z.string().meta({ description: 'What could not be read.' }),
    reason: z.string(),
  })
  .meta({ id: 'Gap' });

export const progressSchema = z.object({
  lists_found: count,
  lists_read: count,
  items_found: count,
  items_read: count,
  unique_objects: count,
  lists_left_out: count.meta({ description: 'Catalogs, and lists that are both hidden and system.' }),
});

export type Progress = z.output<typeof progressSchema>;

export const targetSchema = z
  .object({
    id: z.guid(),
    source: z.string(),
    kind: z.string(),
    site_url: z.string(),
    title: z.string().nullable(),
    status: z.enum(TARGET_STATUSES),
    attempts: count,
    message: z.string().nullable().meta({ description: 'Why it is not completed.' }),
    gaps: z.array(gapSchema),
    taken_access: z
      .enum(['taken', 'restored'])
      .nullable()
      .meta({ description: 'Set if the scan let itself into this site.' }),
    read_kind: z.enum(READ_KINDS).nullable(),
    read_note: z.string().nullable().meta({ description: 'Why a rescan read this target whole.' }),
    missed_count: count.meta({ description: 'Objects with changes that this full scan found and rescans had missed.' }),
    missed_examples: z.array(z.string()).meta({ description: 'The addresses of the first 20.' }),
    progress: progressSchema.nullable(),
    risk_counts: riskCounts,
    started_at: time.nullable(),
    finished_at: time.nullable(),
  })
  .meta({ id: 'ScanTarget' });

export const jobSchema = z
  .object({
    id: z.guid(),
    tenant_profile_id: z.guid().nullable().meta({ description: 'Null for a one-off scan or a deleted customer.' }),
    tenant_name: z.string(),
    tenant_id: z.guid(),
    one_off: z.boolean(),
    has_credentials: z.boolean().meta({ description: 'False once nothing more can be read for this job.' }),
    sources: z.array(z.string()),
    scope: z.enum(['tenant', 'addresses', 'file']),
    mode: z.enum(SCAN_MODES),
    trigger: z.enum(SCAN_TRIGGERS),
    waiting: z.boolean().meta({ description: 'Queued behind another scan of the same customer and source.' }),
    missed_count: count.meta({ description: 'Objects with changes that this full scan found and rescans had missed.' }),
    file_name: z.string().nullable(),
    skip_default_sites: z.boolean(),
    selected_sites_only: z.boolean().meta({ description: "Only some of the tenant's sites were open to this scan." }),
    take_access: z.boolean().meta({ description: 'Whether it may let itself into a site that refuses.' }),
    status: z.enum(JOB_STATUSES),
    message: z.string().nullable(),
    waiting_until: time.nullable().meta({ description: 'Set while Microsoft has asked this tenant to wait.' }),
    target_counts: z.record(z.enum(['total', ...TARGET_STATUSES]), count),
    risk_counts: riskCounts,
    requested_by: z.string(),
    created_at: time,
    started_at: time.nullable(),
    finished_at: time.nullable(),
  })
  .meta({ id: 'ScanJob' });

export const jobWithTargetsSchema = jobSchema.extend({ targets: z.array(targetSchema).optional() });

export const noProgress = (): Progress => ({
  lists_found: 0,
  lists_read: 0,
  items_found: 0,
  items_read: 0,
  unique_objects: 0,
  lists_left_out: 0,
});
