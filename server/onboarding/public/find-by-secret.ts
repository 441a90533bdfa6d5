import type { Database, Transaction } from '@/db/connect';
import { fromNow, HOUR_MS } from '@/server/clock';
import { AppError } from '@/server/errors';
import { hashSecret } from '@/server/secrets/random-secret';
import { isUsable, type LinkRow, lockLink, selectLinks } from '../links/link-queries';

const wrongLink = () =>
  new AppError('not_found', 'This link is wrong, has expired or has been withdrawn. Ask for a new one.');

/** A spent link shows how it ended for an hour more, for whoever was watching. */
const isShown = (link: LinkRow) =>
  isUsable(link) ||
  link.state === 'working' ||
  (link.state === 'completed' && Number(link.ended_at) > Number(fromNow(-HOUR_MS)));

export async function findBySecret(db: Database, secret: string) {
  const link = await selectLinks(db).where('secret_hash', '=', hashSecret(secret)).executeTakeFirst();
  if (!link || !isShown(link)) throw wrongLink();
  return link;
}

/** For a change by the link's holder. It may replace a check of steps done by hand, but not an automated run. */
export async function lockUsableLink(trx: Transaction, secret: string) {
  const link = await lockLink(trx, (await findBySecret(trx, secret)).id);
  if (link?.state === 'completed') throw new AppError('conflict', 'This link has been used.');
  if (!link || !isUsable(link)) throw wrongLink();
  if (link.state === 'working' && link.route === 'automated') {
    throw new AppError(
      'conflict',
      'An administrator has signed in, and that work is under way. Wait until it has ended.',
    );
  }
  return link;
}
