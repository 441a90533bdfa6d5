import { sql } from 'kysely';
import type { Transaction } from '@/db/connect';
import { now } from '@/server/clock';
import type { Outcome } from '../network/post';

/** The caller holds the webhook's lock. */
export async function recordHealth(trx: Transaction, webhookId: string, { problem }: Outcome) {
  const health = problem
    ? { failing_since: sql<Date>`coalesce(failing_since, ${now()})` }
    : { failing_since: null, last_delivered_at: now() };
  await trx.updateTable('webhooks').set(health).where('id', '=', webhookId).execute();
}

export async function settle(trx: Transaction, id: string, { problem, status }: Outcome): Promise<undefined> {
  await trx
    .updateTable('webhook_deliveries')
    .set({
      status: problem ? 'failed' : 'delivered',
      problem: problem ?? null,
      response_status: status ?? null,
      queue_job_id: null,
      next_attempt_at: null,
    })
    .where('id', '=', id)
    .execute();
}
