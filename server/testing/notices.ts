import { sql } from 'kysely';
import { loadMessage } from '../mail/outbox/load-message';
import type { TestInstallation } from './installation';

/** What the outbox holds for an address, oldest first. For tests that run no worker. */
export async function waitingMails({ db }: TestInstallation, address: string) {
  const mails = await db
    .selectFrom('mails')
    .selectAll()
    .where('status', '=', 'waiting')
    .where(sql<boolean>`${address} = any(recipients)`)
    .orderBy('created_at')
    .execute();
  return Promise.all(mails.map((mail) => loadMessage(db, mail)));
}

/** The secret link that a mail carries. */
export const linkIn = ({ html }: { html: string }) =>
  String(/href="([^"]+\/(?:welcome|onboard)\/[^"]+)"/.exec(html)?.[1]);
