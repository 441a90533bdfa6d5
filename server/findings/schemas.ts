import { z } from 'zod';
import { RISKS } from '../scans/vocabulary';
import { count, guid, time } from '../schemas';
import { FINDING_STATES, MAX_BULK_FINDINGS, RESOLUTIONS } from './vocabulary';

export const findingSchema = z
  .object({
    id: z.guid(),
    tenant_profile_id: z.guid(),
    tenant_name: z.string(),
    source: z.string(),
    check: z.string(),
    check_title: z.string(),
    subject: z.string().meta({ description: "What failed the check. In SharePoint, the object's address." }),
    summary: z.string(),
    site_url: z.string().nullable(),
    site_title: z.string().nullable(),
    detail: z
      .record(z.string(), z.union([z.string(), z.number(), z.boolean(), z.null()]))
      .meta({ description: 'Its fields depend on the check.' }),
    severity: z.enum(RISKS),
    state: z.enum(FINDING_STATES),
    rechecked: z.boolean().meta({ description: 'False while the latest scan that should have read it could not.' }),
    first_seen_at: time,
    opened_at: time.meta({ description: 'When it was first seen, or last came back after being resolved.' }),
    acceptance: z.object({ by: z.string(), reason: z.string(), until: time }).nullable(),
    resolved_at: time.nullable(),
    resolution: z
      .enum(RESOLUTIONS)
      .nullable()
      .meta({ description: 'swallowed: the access is still there, through a wider grant.' }),
    fixed: z.boolean().meta({ description: 'Resolved because its cause was removed or its object deleted.' }),
  })
  .meta({ id: 'Finding' });

export const checkSchema = z
  .object({
    id: z.string(),
    source: z.string(),
    title: z.string(),
    default_severity: z.enum(RISKS).nullable().meta({ description: 'Null: each finding has its own.' }),
    why: z.string(),
    fix: z.string(),
  })
  .meta({ id: 'Check' });

export const checkSettingSchema = checkSchema
  .extend({
    enabled: z.boolean(),
    severity: z.enum(RISKS).nullable().meta({ description: "For this customer. Null: the check's default." }),
  })
  .meta({ id: 'CheckSetting' });

export const severityCounts = z.object({ critical: count, high: count, medium: count, low: count });

/** What a person writes on a finding. It may have several lines. */
export const note = (maxLength: number) =>
  z
    .string({ error: 'This is required.' })
    .trim()
    .min(1, { error: 'This is required.' })
    .max(maxLength, { error: `This can be ${maxLength} characters at most.` })
    .refine((text) => text.isWellFormed() && !/[^\P{Cc}\t\r\n]/u.test(text), {
      error: 'This cannot hold control characters.',
    });

export const byIds = z.strictObject({
  ids: z
    .array(guid)
    .min(1, { error: 'Name at least one finding.' })
    .max(MAX_BULK_FINDINGS, { error: `One request can name ${MAX_BULK_FINDINGS} findings at most.` })
    .transform((ids) => [...new Set(ids)]),
});

export const bulkResults = z
  .object({
    items: z.array(
      z.object({
        id: z.guid(),
        outcome: z.enum(['done', 'refused', 'not_found']),
        message: z.string().nullable().meta({ description: 'Why nothing was done.' }),
      }),
    ),
  })
  .meta({ id: 'FindingResults' });
