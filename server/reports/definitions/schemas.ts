import { z } from 'zod';
import { LANGUAGES } from '@/server/i18n/languages';
import { mailAddresses } from '@/server/mail/addresses';
import { dayOrTime } from '@/server/moments';
import { guid, name, time } from '@/server/schemas';
import { mailTemplate } from '../mail/template-schema';
import { periodSchema } from '../periods/schemas';
import { RELATIVE_PERIODS } from '../periods/vocabulary';
import { runSchema } from '../runs/schemas';
import { FREQUENCIES, MAX_RECIPIENTS, REPORT_SCOPES, REPORT_SECTIONS } from '../vocabulary';

const PERIOD_TYPES = ['custom', 'relative'] as const;

function between(least: number, most: number) {
  const error = `This must be a whole number from ${least} to ${most}.`;
  return z.int({ error }).min(least, { error }).max(most, { error });
}

export const recipients = mailAddresses(MAX_RECIPIENTS);

export const confirmOutside = z
  .boolean()
  .optional()
  .meta({ description: 'Needed before a report on several customers goes to an address outside the provider.' });

export const customerIds = (least: number, error: string) =>
  z
    .array(guid)
    .max(5000)
    .transform((ids) => [...new Set(ids)])
    .refine((ids) => ids.length >= least, { error });

export const reportFields = z
  .strictObject({
    name,
    tenant_profile_id: guid.nullable().meta({ description: 'For a report on one customer. It cannot be changed.' }),
    tenant_profile_ids: customerIds(2, 'Name at least two customers, or make it a report on one.').nullable(),
    all_customers: z.boolean().meta({ description: 'Also those that are added later.' }),
    language: z.enum(LANGUAGES),
    sections: z
      .array(z.enum(REPORT_SECTIONS))
      .min(1, { error: 'Choose at least one section.' })
      .transform((chosen) => REPORT_SECTIONS.filter((section) => chosen.includes(section))),
    period_type: z.enum(PERIOD_TYPES),
    relative_period: z.enum(RELATIVE_PERIODS).nullable(),
    period_start: dayOrTime.nullable().meta({ description: 'The first day, or a time within it.' }),
    period_end: dayOrTime.nullable().meta({ description: 'The last day, or a time up to its end.' }),
    email_body_template: mailTemplate.nullable().transform((template) => (template?.trim() ? template : null)),
    schedule_enabled: z.boolean(),
    schedule_frequency: z.enum(FREQUENCIES),
    schedule_time: z.iso.time({ precision: -1, error: 'This must be a time such as 08:00.' }),
    schedule_day_of_week: between(0, 6).meta({ description: '0 is Monday.' }),
    schedule_day_of_month: between(1, 31).meta({ description: 'A day that a month lacks becomes its last.' }),
    schedule_month: between(1, 12).meta({ description: 'For a yearly schedule.' }),
    schedule_recipients: recipients,
    confirm_outside_recipients: confirmOutside,
  })
  .partial();

export type ReportFields = z.output<typeof reportFields>;

export const reportSchema = z
  .object({
    id: z.guid(),
    name: z.string(),
    scope: z.enum(REPORT_SCOPES),
    tenant_profile_id: z.guid().nullable(),
    tenant_profile_ids: z.array(z.guid()).nullable(),
    all_customers: z.boolean(),
    tenant_names: z.array(z.string()).meta({ description: 'Empty in a report on all customers.' }),
    language: z.enum(LANGUAGES),
    sections: z.array(z.enum(REPORT_SECTIONS)),
    period_type: z.enum(PERIOD_TYPES),
    relative_period: z.enum(RELATIVE_PERIODS).nullable(),
    period_start: z.string().nullable(),
    period_end: z.string().nullable(),
    period: periodSchema.meta({ description: 'What it would cover if it were made now.' }),
    email_body_template: z.string().nullable(),
    schedule_enabled: z.boolean(),
    schedule_frequency: z.enum(FREQUENCIES),
    schedule_time: z.string(),
    schedule_day_of_week: z.number(),
    schedule_day_of_month: z.number(),
    schedule_month: z.number(),
    schedule_recipients: z.array(z.string()),
    outside_recipients: z.array(z.string()).meta({ description: 'Always empty in a report on one customer.' }),
    next_run_at: time.nullable(),
    next_run_period: periodSchema.nullable(),
    last_run_day: z.string().nullable().meta({ description: 'Of the latest scheduled run. No day runs twice.' }),
    last_run: runSchema.nullable().meta({ description: 'Previews do not count.' }),
    last_delivery: runSchema.nullable().meta({ description: 'The latest run with recipients.' }),
    last_error: z.string().nullable().meta({ description: 'Of the latest delivery that still needs attention.' }),
    created_at: time,
    updated_at: time,
  })
  .meta({ id: 'Report' });
