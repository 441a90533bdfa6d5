import { sql } from 'kysely';
import type { Transaction } from '@/db/connect';
import { now } from '@/server/clock';
import { withdrawMails } from '@/server/notices/withdraw-mails';
import { alertSchema } from '../messages/alert';
import { mailAlert } from '../messages/mail';
import { type Delivery, lockDelivery, whyUnwanted } from './lock-delivery';
import { queueAttempts } from './queue-delivery';

/** The attempt lasts as long as its mail, and no queue job stands in for it: only the outbox knows what is safe to repeat. */
export async function handToOutbox(trx: Transaction, { id, alert, attempts, webhook }: Delivery): Promise<undefined> {
  if (!webhook.recipients) throw new Error('A mail destination has no recipients.');
  const mail_id = await mailAlert(trx, alertSchema.parse(alert), webhook.name, webhook.recipients);
  await trx
    .updateTable('webhook_deliveries')
    .set({ status: 'sending', mail_id, attempts: attempts + 1, attempted_at: now() })
    .set({ problem: null, response_status: null, queue_job_id: null, next_attempt_at: null })
    .where('id', '=', id)
    .execute();
}

/** For a webhook that changes while mails are waiting. Returns their deliveries, whose attempt is undone. */
export async function takeBackFromOutbox(trx: Transaction, webhookId: string) {
  const underWay = await trx
    .selectFrom('webhook_deliveries')
    .select(['id', 'mail_id'])
    .where('webhook_id', '=', webhookId)
    .where('status', '=', 'sending')
    .execute();
  return undoAttempts(trx, underWay);
}

/**
 * Before each attempt of the outbox. A mail that a worker held when its webhook changed could not be taken back then,
 * so that is done now. Says whether it was.
 */
export async function takeBackIfOutdated(trx: Transaction, mail: { id: string; recipients: string[] }) {
  const delivery = await lockDelivery(trx, 'mail_id', mail.id);
  if (!delivery) {
    await withdrawMails(trx, [{ mail_id: mail.id }]);
    return true;
  }
  const hasSameRecipients = String(delivery.webhook.recipients) === String(mail.recipients);
  if (hasSameRecipients && !(await whyUnwanted(trx, delivery))) return false;
  await queueAttempts(trx, delivery.webhook_id, await undoAttempts(trx, [delivery]));
  return true;
}

async function undoAttempts(trx: Transaction, deliveries: Pick<Delivery, 'id' | 'mail_id'>[]) {
  const withdrawn = new Set<string | null>(await withdrawMails(trx, deliveries));
  const ids = deliveries.filter(({ mail_id }) => withdrawn.has(mail_id)).map(({ id }) => id);
  await trx
    .updateTable('webhook_deliveries')
    .set({ attempts: sql`attempts - 1` })
    .where((eb) => eb('id', '=', eb.fn.any(eb.val(ids))))
    .execute();
  return ids;
}
