import { randomUUID } from 'node:crypto';
import type { Transaction } from '@/db/connect';
import { fromNow, now } from '@/server/clock';
import { enqueue } from '@/server/queue/enqueue';
import type { Alert } from '../messages/alert';
import { MAX_ATTEMPTS } from './back-off';

/** Hands each delivery to a new queue job. Whichever job had it before finds that it has nothing to do. */
export async function queueAttempts(trx: Transaction, webhookId: string, deliveryIds: string[], delaySeconds = 0) {
  const jobs = deliveryIds.map((deliveryId) => ({
    id: randomUUID(),
    data: { webhookId, deliveryId },
    // Grouped like a tenant's jobs, so that one slow receiver cannot take every slot.
    tenantId: webhookId,
    delaySeconds,
  }));
  for (const { id, data } of jobs) {
    await trx
      .updateTable('webhook_deliveries')
      .set({ status: 'waiting', queue_job_id: id, next_attempt_at: fromNow(delaySeconds * 1000) })
      .where('id', '=', data.deliveryId)
      .execute();
  }
  await enqueue(trx, 'deliver-alert', jobs);
}

export async function createDelivery(trx: Transaction, webhookId: string, alert: Alert, maxAttempts = MAX_ATTEMPTS) {
  const { id } = await trx
    .insertInto('webhook_deliveries')
    .values({
      webhook_id: webhookId,
      tenant_profile_id: alert.customer?.id,
      alert: JSON.stringify(alert),
      status: 'waiting',
      max_attempts: maxAttempts,
      created_at: now(),
    })
    .returning('id')
    .executeTakeFirstOrThrow();
  await queueAttempts(trx, webhookId, [id]);
  return id;
}
