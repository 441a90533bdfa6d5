import { defineUseCase } from '@/server/access/use-case';
import { recordAudit } from '@/server/audit/record-audit';
import { now } from '@/server/clock';
import { savedWebhookSchema, webhookFields } from './schemas';
import { issueSigningSecret, setAddress } from './secrets';
import { auditedFields, limitWebhook, loadWebhook } from './webhook-queries';

export const createWebhook = defineUseCase({
  access: 'admin',
  input: webhookFields,
  output: savedWebhookSchema,
  run: ({ db, actor }, { address, tenant_profile_ids, enabled = true, ...fields }) =>
    db.transaction().execute(async (trx) => {
      const { id } = await trx
        .insertInto('webhooks')
        .values({ ...fields, enabled, host: new URL(address).host, limited: false, created_at: now() })
        .returning('id')
        .executeTakeFirstOrThrow();
      await setAddress(trx, id, address);
      if (tenant_profile_ids) await limitWebhook(trx, id, tenant_profile_ids);
      const signing_secret = fields.format === 'json' ? await issueSigningSecret(trx, id) : null;

      const created = await loadWebhook(trx, id);
      await recordAudit(trx, actor, { action: 'webhook.created', subjectId: id, after: auditedFields(created) });
      return { ...created, signing_secret };
    }),
});
