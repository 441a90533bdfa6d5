import { z } from 'zod';
import { customerLimit } from '@/server/access/customer-limit';
import { config } from '@/server/config';
import { mailAddresses } from '@/server/mail/addresses';
import { RISKS } from '@/server/scans/vocabulary';
import { count, line, name, time } from '@/server/schemas';
import { REFUSALS, refusalOf } from '../network/address-rule';
import { WEBHOOK_FORMATS } from '../vocabulary';

const MAX_RECIPIENTS = 20;

const address = line(2000)
  .superRefine((text, context) => {
    const refusal = refusalOf(text, config().WEBHOOK_ADDRESSES);
    if (refusal) context.addIssue({ code: 'custom', message: REFUSALS[refusal] });
  })
  .meta({ description: 'For every format but mail. Kept as a secret: only its host is ever shown again.' });

export const webhookFields = z.strictObject({
  name,
  address: address.optional(),
  recipients: mailAddresses(MAX_RECIPIENTS).optional(),
  format: z.enum(WEBHOOK_FORMATS),
  min_severity: z.enum(RISKS).meta({ description: 'Findings of this severity or a worse one are sent.' }),
  tenant_profile_ids: customerLimit,
  enabled: z.boolean().optional(),
});

export const webhookSchema = z
  .object({
    id: z.guid(),
    name: z.string(),
    host: z.string().nullable().meta({ description: 'Null for the format mail.' }),
    recipients: z.array(z.string()).nullable().meta({ description: 'Only for the format mail.' }),
    format: z.enum(WEBHOOK_FORMATS),
    min_severity: z.enum(RISKS),
    tenant_profile_ids: z.array(z.guid()).nullable().meta({ description: 'Null when it is for all customers.' }),
    enabled: z.boolean(),
    failing_since: time.nullable().meta({ description: 'Every attempt since then has failed.' }),
    last_delivered_at: time.nullable(),
    failed_count: count.meta({ description: 'Alerts in the log that were given up on. Tests do not count.' }),
    created_at: time,
  })
  .meta({ id: 'Webhook' });

export const savedWebhookSchema = webhookSchema.extend({
  signing_secret: z
    .string()
    .nullable()
    .meta({ description: 'Only when the format has just become json, and only once.' }),
});
