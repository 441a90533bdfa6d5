import { z } from 'zod';
import type { Database } from '@/db/connect';
import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { auditedTemplate } from '../reports/mail/audited-template';
import { mailTemplate } from '../reports/mail/template-schema';
import { count } from '../schemas';

const MAX_KEEP_DAYS = 3650;

const reportSettingsSchema = z
  .object({ keep_reports: z.boolean(), keep_reports_days: count, default_mail_template: z.string().nullable() })
  .meta({ id: 'ReportSettings' });

const selectSettings = (db: Database) =>
  db.selectFrom('installation').select(['keep_reports', 'keep_reports_days', 'default_mail_template']);

const audited = ({ default_mail_template: template, ...rest }: z.output<typeof reportSettingsSchema>) => ({
  ...rest,
  default_mail_template: auditedTemplate(template),
});

export const getReportSettings = defineUseCase({
  access: 'viewer',
  input: z.strictObject({}),
  output: reportSettingsSchema,
  run: ({ db }) => selectSettings(db).executeTakeFirstOrThrow(),
});

export const updateReportSettings = defineUseCase({
  access: 'admin',
  input: z
    .strictObject({
      keep_reports: z.boolean().meta({ description: 'When off, a generated file stays for an hour.' }),
      keep_reports_days: z
        .int({ error: `This must be a whole number of days, from 1 to ${MAX_KEEP_DAYS}.` })
        .min(1)
        .max(MAX_KEEP_DAYS),
      default_mail_template: mailTemplate.nullable().transform((template) => template || null),
    })
    .partial(),
  output: reportSettingsSchema,
  run: ({ db, actor }, changes) =>
    db.transaction().execute(async (trx) => {
      const before = await selectSettings(trx).forUpdate().executeTakeFirstOrThrow();
      await trx
        .updateTable('installation')
        .set({ ...changes, keep_reports: changes.keep_reports ?? before.keep_reports })
        .execute();
      const after = await selectSettings(trx).executeTakeFirstOrThrow();
      await recordAudit(trx, actor, { action: 'settings.updated', before: audited(before), after: audited(after) });
      return after;
    }),
});
