import { randomUUID } from 'node:crypto';
import type { Selectable, Updateable } from 'kysely';
import type { Transaction } from '@/db/connect';
import type { Mails } from '@/db/schema';
import { fromNow } from '@/server/clock';
import { enqueue } from '@/server/queue/enqueue';
import { holdCustomersOf } from '@/server/tenants/hold-customers-of';

export type Mail = Selectable<Mails>;

/** Names an attempt, or without `attempts` any attempt of that queue job. */
export type Claim = Pick<Mail, 'id' | 'queue_job_id'> & { attempts?: number };

export async function lockMail(trx: Transaction, { id, queue_job_id, attempts }: Claim) {
  await holdCustomersOf(trx, trx.selectFrom('mails').select('tenant_profile_id').where('id', '=', id));
  return trx
    .selectFrom('mails')
    .selectAll()
    .where((eb) => eb.and({ id, queue_job_id, attempts }))
    .forNoKeyUpdate()
    .executeTakeFirst();
}

export const updateMail = (trx: Transaction, id: string, changes: Updateable<Mails>) =>
  trx.updateTable('mails').set(changes).where('id', '=', id).returningAll().executeTakeFirstOrThrow();

/** Hands a mail to a new queue job. Whichever job had it before finds that it has nothing to do. */
export async function queueAttempt(trx: Transaction, mailId: string, delaySeconds = 0) {
  const id = randomUUID();
  await updateMail(trx, mailId, { status: 'waiting', queue_job_id: id, next_attempt_at: fromNow(delaySeconds * 1000) });
  // There is one mailbox, so all mail counts as one tenant's work.
  await enqueue(trx, 'send-mail', [{ id, data: { mailId }, tenantId: 'mailbox', delaySeconds }]);
}
