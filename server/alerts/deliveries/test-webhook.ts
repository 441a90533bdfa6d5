import { defineUseCase } from '@/server/access/use-case';
import { recordAudit } from '@/server/audit/record-audit';
import { byId } from '@/server/schemas';
import { TEST_ALERT } from '../messages/alert';
import { auditedDestination, lockWebhook } from '../webhooks/webhook-queries';
import { deliverySchema, loadDelivery } from './delivery-queries';
import { createDelivery } from './queue-delivery';

/** One attempt, since somebody is waiting for the answer. It also goes to a webhook that is off. */
export const testWebhook = defineUseCase({
  access: 'admin',
  input: byId,
  output: deliverySchema,
  run: ({ db, actor }, { id }) =>
    db.transaction().execute(async (trx) => {
      const after = auditedDestination(await lockWebhook(trx, id));
      await recordAudit(trx, actor, { action: 'webhook.tested', subjectId: id, after });
      return loadDelivery(trx, await createDelivery(trx, id, TEST_ALERT, 1));
    }),
});
