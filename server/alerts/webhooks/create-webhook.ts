import { defineUseCase } from '@/server/access/use-case';
import { recordAudit } from '@/server/audit/record-audit';
import { now } from '@/server/clock';
import { destinationColumns } from './destination';
import { savedWebhookSchema, webhookFields } from './schemas';
import { issueSigningSecret, setAddress } from './secrets';
import { auditedFields, limitWebhook, loadWebhook } from './webhook-queries';

export const createWebhook = defineUseCase({
  access: 'admin',
  input: webhookFields,
  output: savedWebhookSchema,
  run: ({ db, actor }, { address, recipients, tenant_profile_ids, enabled = true, ...fields }) =>
    db.transaction().execute(async (trx) => {
      const destination = await destinationColumns(trx, { format: fields.format, address, recipients });
      const { id } = await trx
        .insertInto('webhooks')
        .values({ ...fields, ...destination, enabled, limited: false, created_at: now() })
        .returning('id')
        .executeTakeFirstOrThrow();
      if (address) await setAddress(trx, id, address);
      if (tenant_profile_ids) await limitWebhook(trx, id, tenant_profile_ids);
      const signing_secret = fields.format === 'json' ? await issueSigningSecret(trx, id) : null;

      const created = await loadWebhook(trx, id);
      await recordAudit(trx, actor, { action: 'webhook.created', subjectId: id, after: auditedFields(created) });
      return { ...created, signing_secret };
    }),
});
