import { defineUseCase } from '@/server/access/use-case';
import { recordAudit } from '@/server/audit/record-audit';
import { byId, nothing } from '@/server/schemas';
import { takeBackFromOutbox } from '../deliveries/mail-delivery';
import { auditedFields, lockWebhook } from './webhook-queries';

/** Its secrets and its deliveries go with it, also those that are still waiting. */
export const deleteWebhook = defineUseCase({
  access: 'admin',
  input: byId,
  output: nothing,
  run: ({ db, actor }, { id }) =>
    db.transaction().execute(async (trx) => {
      const before = auditedFields(await lockWebhook(trx, id));
      await takeBackFromOutbox(trx, id);
      await trx.deleteFrom('webhooks').where('id', '=', id).execute();
      await recordAudit(trx, actor, { action: 'webhook.deleted', subjectId: id, before });
    }),
});
