import type { Transaction } from '@/db/connect';
import type { MailStatus } from '@/server/mail/vocabulary';
import type { Outcome } from '../network/post';
import { recordHealth, settle } from './end-attempt';
import { lockDelivery } from './lock-delivery';

const outcomeOf = (status: MailStatus): Outcome =>
  status === 'sent' ? {} : { problem: status === 'unknown' ? 'mail_unclear' : 'mail_failed' };

/** Ends the attempt that the mail was. The outbox has done the retrying, so the next one is up to a person. */
export async function afterAlertMail(trx: Transaction, mail: { id: string; status: MailStatus }) {
  const delivery = await lockDelivery(trx, 'mail_id', mail.id);
  if (!delivery) return;
  const outcome = outcomeOf(mail.status);
  await recordHealth(trx, delivery.webhook_id, outcome);
  await settle(trx, delivery.id, outcome);
}
