import type { Transaction } from '@/db/connect';
import { fromNow, MINUTE_MS, now } from '@/server/clock';
import type { Mail } from './attempts';

/** Exchange allows an app four requests at once to a mailbox. The fourth is for deleting an abandoned draft. */
export const MAILS_AT_ONCE = 3;

// The rest of each minute is kept for mail that somebody is waiting for.
const BULK_SHARE = 0.8;
const BULK_PURPOSES = ['report', 'alert'];

/** How long a mail must wait for its turn. The mailbox's row stays locked, so that workers count one after another. */
export async function secondsUntilTurn(trx: Transaction, { purpose }: Mail, perMinute: number) {
  const mailbox = await trx.selectFrom('mail_settings').select('paused_until').forNoKeyUpdate().executeTakeFirst();
  const allowed = BULK_PURPOSES.includes(purpose) ? Math.ceil(perMinute * BULK_SHARE) : perMinute;
  const oldestThatCounts = await trx
    .selectFrom('mails')
    .select('attempted_at')
    // With an upper bound, so that a clock that was set back does not stop all mail.
    .where((eb) => eb.between('attempted_at', fromNow(-MINUTE_MS), fromNow(MINUTE_MS)))
    .orderBy('attempted_at', 'desc')
    .offset(allowed - 1)
    .limit(1)
    .executeTakeFirst();
  const freeAt = (oldestThatCounts?.attempted_at?.getTime() ?? 0) + MINUTE_MS;
  const turn = Math.max(freeAt, mailbox?.paused_until?.getTime() ?? 0);
  return Math.max(0, Math.ceil((turn - now().getTime()) / 1000));
}

/** Makes every mail wait, as Exchange has asked of one. */
export async function pauseMailbox(trx: Transaction, seconds: number) {
  const until = fromNow(seconds * 1000);
  await trx
    .updateTable('mail_settings')
    .set((eb) => ({ paused_until: eb.fn<Date>('greatest', ['paused_until', eb.val(until)]) }))
    .execute();
}
