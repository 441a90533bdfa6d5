import type { Transaction } from '@/db/connect';

/** Takes the mails of these rows out of the outbox, unless they are on their way. Returns the ids of those it took. */
export async function withdrawMails(trx: Transaction, rows: { mail_id: string | null }[]) {
  const ids = rows.flatMap(({ mail_id }) => mail_id ?? []);
  if (ids.length === 0) return [];
  const waiting = trx
    .selectFrom('mails')
    .select('id')
    .where((eb) => eb('id', '=', eb.fn.any(eb.val(ids))))
    .where('status', '=', 'waiting')
    .forUpdate()
    // The sender locks a mail before what it is about, so waiting for it here could deadlock.
    .skipLocked();
  const withdrawn = await trx.deleteFrom('mails').where('id', 'in', waiting).returning('id').execute();
  return withdrawn.map(({ id }) => id);
}
