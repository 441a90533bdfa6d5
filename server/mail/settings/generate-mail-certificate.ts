import { z } from 'zod';
import { defineUseCase } from '@/server/access/use-case';
import { recordAudit } from '@/server/audit/record-audit';
import { createCertificate } from '@/server/tenants/certificates';
import { storeMailCredential } from './credentials';
import { mailSettingsSchema } from './schemas';
import { auditedFields, loadMailSettings, lockMailSettings } from './settings-queries';

/** It waits beside the credential in use until a check finds that Entra accepts it, so mail never stops. */
export const generateMailCertificate = defineUseCase({
  access: 'admin',
  input: z.strictObject({}),
  output: mailSettingsSchema,
  run: ({ db, actor }) =>
    db.transaction().execute(async (trx) => {
      await lockMailSettings(trx);
      const before = auditedFields(await loadMailSettings(trx));
      await storeMailCredential(trx, await createCertificate(), 'pending');
      const after = await loadMailSettings(trx);
      await recordAudit(trx, actor, { action: 'mail.certificate_created', before, after: auditedFields(after) });
      return after;
    }),
});
