import type { Database } from '@/db/connect';
import { DAY_MS, fromNow } from '@/server/clock';
import { MAILS_KEPT_DAYS } from '../vocabulary';

/** A report's mail is part of its delivery history, and stays for as long as that does. */
export async function pruneMails(db: Database) {
  await db
    .deleteFrom('mails')
    .where('ended_at', '<', fromNow(-MAILS_KEPT_DAYS * DAY_MS))
    .where(({ not, exists, selectFrom }) =>
      not(exists(selectFrom('report_runs').select('mail_id').whereRef('mail_id', '=', 'mails.id'))),
    )
    .execute();
}
