import { z } from 'zod';
import { JOB_STATUSES, RISKS } from '@/server/scans/vocabulary';
import { count } from '@/server/schemas';
import { ALERT_REASONS } from '../vocabulary';

const alertedFinding = z.object({
  id: z.guid(),
  reason: z.enum(ALERT_REASONS),
  severity: z.enum(RISKS),
  check_id: z.string(),
  title: z.string(),
  summary: z.string(),
  subject: z.string(),
});

/** What a delivery says, in no format yet, so that it can be sent again after its webhook has been mended. */
export const alertSchema = z
  .object({
    customer: z.object({ id: z.guid(), name: z.string() }).nullable().meta({ description: 'Null in a test.' }),
    scan: z
      .object({ id: z.guid(), status: z.enum(JOB_STATUSES) })
      .nullable()
      .meta({ description: 'Null for findings that arose outside a scan.' }),
    total: count,
    counts: z.object({ critical: count, high: count, medium: count, low: count }),
    findings: z.array(alertedFinding).meta({ description: 'The worst ones. There can be more: see total.' }),
  })
  .meta({ id: 'Alert' });

export type Alert = z.output<typeof alertSchema>;
export type AlertedFinding = z.output<typeof alertedFinding>;

export const MAX_FINDINGS_LISTED = 25;

export const NO_COUNTS = { critical: 0, high: 0, medium: 0, low: 0 };

export const TEST_ALERT: Alert = { customer: null, scan: null, total: 0, counts: NO_COUNTS, findings: [] };
