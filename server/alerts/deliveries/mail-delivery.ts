import { type Selectable, sql } from 'kysely';
import type { Transaction } from '@/db/connect';
import type { WebhookDeliveries, Webhooks } from '@/db/schema';
import { now } from '@/server/clock';
import { withdrawMails } from '@/server/notices/withdraw-mails';
import { alertSchema } from '../messages/alert';
import { mailAlert } from '../messages/mail';

type Delivery = Selectable<WebhookDeliveries> & { webhook: Pick<Selectable<Webhooks>, 'name' | 'recipients'> };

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
  const withdrawn = new Set<string | null>(await withdrawMails(trx, underWay));
  const ids = underWay.filter(({ mail_id }) => withdrawn.has(mail_id)).map(({ id }) => id);
  await trx
    .updateTable('webhook_deliveries')
    .set({ attempts: sql`attempts - 1` })
    .where((eb) => eb('id', '=', eb.fn.any(eb.val(ids))))
    .execute();
  return ids;
}
