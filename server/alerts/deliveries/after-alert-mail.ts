import type { Transaction } from '@/db/connect';
import type { MailStatus } from '@/server/mail/vocabulary';
import type { Outcome } from '../network/post';
import { recordHealth, settle } from './end-attempt';

const outcomeOf = (status: MailStatus): Outcome =>
  status === 'sent' ? {} : { problem: status === 'unknown' ? 'mail_unclear' : 'mail_failed' };

/** Ends the attempt that the mail was. The outbox has done the retrying, so the next one is up to a person. */
export async function afterAlertMail(trx: Transaction, mail: { id: string; status: MailStatus }) {
  const carried = trx.selectFrom('webhook_deliveries').where('mail_id', '=', mail.id);
  await trx
    .selectFrom('webhooks')
    .select('id')
    .where('id', 'in', carried.select('webhook_id'))
    .forNoKeyUpdate()
    .execute();
  const delivery = await carried.select(['id', 'webhook_id']).executeTakeFirst();
  if (!delivery) return;
  const outcome = outcomeOf(mail.status);
  await recordHealth(trx, delivery.webhook_id, outcome);
  await settle(trx, delivery.id, outcome);
}
