import type { z } from 'zod';
import type { Transaction } from '@/db/connect';
import { defineUseCase } from '@/server/access/use-case';
import { recordAudit } from '@/server/audit/record-audit';
import { invalidField } from '@/server/errors';
import { createCertificate } from '@/server/tenants/certificates';
import { storeMailCredential } from './credentials';
import { mailSettingsFields, mailSettingsSchema } from './schemas';
import { auditedFields, findMailSettings, loadMailSettings, lockMailSettings } from './settings-queries';

export const saveMailSettings = defineUseCase({
  access: 'admin',
  input: mailSettingsFields,
  output: mailSettingsSchema,
  run: ({ db, actor }, input) =>
    db.transaction().execute(async (trx) => {
      await lockMailSettings(trx);
      const before = await findMailSettings(trx);
      await saveCredential(trx, input, before);
      const { credential_kind: _, client_secret, ...fields } = input;
      await trx
        .insertInto('mail_settings')
        .values(fields)
        .onConflict((conflict) => conflict.column('only_row').doUpdateSet({ ...fields, paused_until: null }))
        .execute();

      const after = await loadMailSettings(trx);
      await recordAudit(trx, actor, {
        action: 'mail.settings_saved',
        before: before ? auditedFields(before) : undefined,
        after: { ...auditedFields(after), ...(client_secret && { secret_replaced: true }) },
      });
      return after;
    }),
});

/** A certificate can follow to another app, since its key never leaves. A secret would be sent there, so it cannot. */
async function saveCredential(
  trx: Transaction,
  input: z.output<typeof mailSettingsFields>,
  before: Awaited<ReturnType<typeof findMailSettings>>,
) {
  const { client_secret: secret } = input;
  const had = before?.credential.kind;
  const kind = input.credential_kind ?? (secret ? 'secret' : (had ?? 'certificate'));
  const isSameApp = (['cloud', 'tenant_id', 'client_id'] as const).every((field) => input[field] === before?.[field]);

  if (kind === 'certificate') {
    if (secret) throw invalidField('client_secret', 'Choose a certificate or a client secret, not both.');
    if (had !== 'certificate') await storeMailCredential(trx, await createCertificate(), 'active');
  } else if (secret) {
    await storeMailCredential(trx, { kind, secret }, 'active');
  } else if (had !== 'secret') {
    throw invalidField('client_secret', 'This is required.');
  } else if (!isSameApp) {
    throw invalidField(
      'client_secret',
      'Enter the secret again, because the cloud, the tenant or the app has changed.',
    );
  }
}
