import { defineUseCase } from '@/server/access/use-case';
import { recordAudit } from '@/server/audit/record-audit';
import { byId } from '@/server/schemas';
import { takeBackFromOutbox } from '../deliveries/mail-delivery';
import { queueAttempts } from '../deliveries/queue-delivery';
import { destinationColumns } from './destination';
import { savedWebhookSchema, webhookFields } from './schemas';
import { dropAddress, dropSigningSecrets, issueSigningSecret, setAddress } from './secrets';
import { auditedFields, limitWebhook, loadWebhook, lockWebhook } from './webhook-queries';

export const updateWebhook = defineUseCase({
  access: 'admin',
  input: byId.extend(webhookFields.partial().shape),
  output: savedWebhookSchema,
  run: ({ db, actor }, { id, address, recipients, tenant_profile_ids, ...fields }) =>
    db.transaction().execute(async (trx) => {
      const before = await lockWebhook(trx, id);
      const { format = before.format } = fields;
      const destination = await destinationColumns(trx, { format, address, recipients }, before);
      const hasOtherRecipients = String(destination.recipients) !== String(before.recipients);
      await trx
        .updateTable('webhooks')
        .set({ ...fields, ...destination, ...(hasOtherRecipients && { failing_since: null }) })
        .where('id', '=', id)
        .execute();
      if (address) await setAddress(trx, id, address);
      if (format === 'mail') await dropAddress(trx, id);
      if (tenant_profile_ids !== undefined) await limitWebhook(trx, id, tenant_profile_ids);
      if (format !== 'json') await dropSigningSecrets(trx, id);
      const signing_secret = format === 'json' && before.format !== 'json' ? await issueSigningSecret(trx, id) : null;
      await queueAttempts(trx, id, await takeBackFromOutbox(trx, id));

      const after = await loadWebhook(trx, id);
      await recordAudit(trx, actor, {
        action: 'webhook.updated',
        subjectId: id,
        before: auditedFields(before),
        after: { ...auditedFields(after), ...(address && { address_replaced: true }) },
      });
      return { ...after, signing_secret };
    }),
});
