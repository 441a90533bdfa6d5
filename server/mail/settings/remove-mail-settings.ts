import { z } from 'zod';
import { defineUseCase } from '@/server/access/use-case';
import { recordAudit } from '@/server/audit/record-audit';
import { nothing } from '@/server/schemas';
import { auditedFields, loadMailSettings, lockMailSettings } from './settings-queries';

export const removeMailSettings = defineUseCase({
  access: 'admin',
  input: z.strictObject({}),
  output: nothing,
  run: ({ db, actor }) =>
    db.transaction().execute(async (trx) => {
      await lockMailSettings(trx);
      const before = auditedFields(await loadMailSettings(trx));
      await trx.deleteFrom('mail_credentials').execute();
      await trx.deleteFrom('mail_settings').execute();
      await recordAudit(trx, actor, { action: 'mail.settings_removed', before });
    }),
});
