import { randomUUID } from 'node:crypto';
import type { Selectable, Updateable } from 'kysely';
import type { Transaction } from '@/db/connect';
import type { Mails } from '@/db/schema';
import { fromNow } from '@/server/clock';
import { enqueue } from '@/server/queue/enqueue';

export type Mail = Selectable<Mails>;

export const updateMail = (trx: Transaction, id: string, changes: Updateable<Mails>) =>
  trx.updateTable('mails').set(changes).where('id', '=', id).returningAll().executeTakeFirstOrThrow();

/** Hands a mail to a new queue job. Whichever job had it before finds that it has nothing to do. */
export async function queueAttempt(trx: Transaction, mailId: string, delaySeconds = 0) {
  const id = randomUUID();
  await updateMail(trx, mailId, { status: 'waiting', queue_job_id: id, next_attempt_at: fromNow(delaySeconds * 1000) });
  // There is one mailbox, so all mail counts as one tenant's work.
  await enqueue(trx, 'send-mail', [{ id, data: { mailId }, tenantId: 'mailbox', delaySeconds }]);
}
