import { z } from 'zod';
import { count, time } from '@/server/schemas';
import { periodSchema } from '../periods/schemas';
import { REPORT_FORMATS, RUN_STATUSES, RUN_TRIGGERS } from '../vocabulary';

export const runSchema = z
  .object({
    id: z.guid(),
    report_id: z.guid(),
    report_name: z.string(),
    tenant_profile_id: z.guid().nullable(),
    tenant_name: z.string().nullable().meta({ description: 'Null in a report on several customers.' }),
    trigger: z.enum(RUN_TRIGGERS),
    format: z.enum(REPORT_FORMATS),
    period: periodSchema,
    status: z.enum(RUN_STATUSES).meta({
      description: 'sent: Microsoft accepted the mail. unknown: it may have gone, and only a person sends it again.',
    }),
    problem: z.string().nullable().meta({ description: 'Also set while a failed attempt waits to be tried again.' }),
    needs_attention: z.boolean(),
    recipients: z.array(z.string()).nullable().meta({ description: 'Null when it is only a file.' }),
    attempts: count.meta({ description: 'Of the step that it has reached: making the file, or sending it.' }),
    next_attempt_at: time.nullable(),
    sent_as_link: z.boolean().meta({ description: 'The PDF was too large, and the mail links to it.' }),
    file: z.object({ name: z.string(), size: count, expires_at: time }).nullable(),
    requested_by: z.string(),
    scheduled_for: time.nullable(),
    created_at: time,
    ended_at: time.nullable(),
    settled_by: z.string().nullable().meta({ description: 'Who sent a failed delivery again, or dismissed it.' }),
    settled_at: time.nullable(),
  })
  .meta({ id: 'ReportRun' });
