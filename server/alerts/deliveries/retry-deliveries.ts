import { sql } from 'kysely';
import { z } from 'zod';
import type { Transaction } from '@/db/connect';
import type { Actor } from '@/server/access/actor';
import { defineUseCase } from '@/server/access/use-case';
import { recordAudit } from '@/server/audit/record-audit';
import { AppError } from '@/server/errors';
import { byId, count } from '@/server/schemas';
import { lockWebhook, type Webhook } from '../webhooks/webhook-queries';
import { deliverySchema, loadDelivery } from './delivery-queries';
import { queueAttempts } from './queue-delivery';

/** A failed delivery gets one more attempt, and a waiting one has its next attempt now. */
export const retryDelivery = defineUseCase({
  access: 'admin',
  input: byId,
  output: deliverySchema,
  run: ({ db, actor }, { id }) =>
    db.transaction().execute(async (trx) => {
      const webhook = await lockWebhook(trx, (await loadDelivery(trx, id)).webhook_id);
      const { status, tenant_profile_id } = await loadDelivery(trx, id);
      if (status === 'delivered') throw new AppError('conflict', 'This has been delivered.');
      if (status === 'sending') throw new AppError('conflict', 'This is being sent right now.');
      if (tenant_profile_id) refuseWhileOff(webhook);
      await retry(trx, actor, webhook, [id]);
      return loadDelivery(trx, id);
    }),
});

/** For after an outage. Tests are left as they are. */
export const retryFailedDeliveries = defineUseCase({
  access: 'admin',
  input: byId,
  output: z.object({ deliveries: count }),
  run: ({ db, actor }, { id }) =>
    db.transaction().execute(async (trx) => {
      const webhook = await lockWebhook(trx, id);
      refuseWhileOff(webhook);
      const failed = await trx
        .selectFrom('webhook_deliveries')
        .select('id')
        .where('webhook_id', '=', id)
        .where('status', '=', 'failed')
        .where('tenant_profile_id', 'is not', null)
        .execute();
      const ids = failed.map((delivery) => delivery.id);
      if (ids.length > 0) await retry(trx, actor, webhook, ids);
      return { deliveries: ids.length };
    }),
});

function refuseWhileOff({ enabled }: Webhook) {
  if (!enabled) throw new AppError('conflict', 'This destination is off. Switch it on first.');
}

async function retry(trx: Transaction, actor: Actor, { id, name }: Webhook, deliveryIds: string[]) {
  await trx
    .updateTable('webhook_deliveries')
    .set({ max_attempts: sql`attempts + 1` })
    .where((eb) => eb('id', '=', eb.fn.any(eb.val(deliveryIds))))
    .where('status', '=', 'failed')
    .execute();
  await queueAttempts(trx, id, deliveryIds);
  const after = { name, deliveries: deliveryIds.length };
  await recordAudit(trx, actor, { action: 'webhook.deliveries_retried', subjectId: id, after });
}
