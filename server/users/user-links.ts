import type { Database, Transaction } from '@/db/connect';
import type { UserLinkKind } from '@/db/schema';
import { DAY_MS, fromNow, MINUTE_MS, now } from '../clock';
import { config } from '../config';
import { hashSecret, randomSecret } from '../secrets/random-secret';
import { lockUser } from './user-queries';

const LIFETIMES_MS: Record<UserLinkKind, number> = { invitation: 7 * DAY_MS, reset: DAY_MS, entra: 15 * MINUTE_MS };

/** A user has one link at most, so a new one revokes the one before. */
export async function issueUserLink(trx: Transaction, user_id: string, kind: UserLinkKind) {
  const secret = randomSecret();
  const link = { kind, secret_hash: hashSecret(secret), expires_at: fromNow(LIFETIMES_MS[kind]) };
  await trx
    .insertInto('user_links')
    .values({ user_id, ...link })
    .onConflict((conflict) => conflict.column('user_id').doUpdateSet(link))
    .execute();
  const { CLEARVIEW_URL, PORT } = config();
  const url = new URL(`/welcome/${secret}`, CLEARVIEW_URL ?? `http://localhost:${PORT}`).href;
  return { secret, url, expires_at: link.expires_at };
}

export const secretOfLink = ({ url }: { url: string }) => url.slice(url.lastIndexOf('/') + 1);

export async function revokeUserLink(trx: Transaction, userId: string) {
  await trx.deleteFrom('user_links').where('user_id', '=', userId).execute();
}

/** Looking does not spend the link. */
export const findUserLink = (db: Database, secret: string, kinds: UserLinkKind[]) =>
  db
    .selectFrom('user_links')
    .innerJoin('users', 'users.id', 'user_links.user_id')
    .select(['user_id', 'kind', 'email'])
    .where('secret_hash', '=', hashSecret(secret))
    .where('kind', 'in', kinds)
    .where('expires_at', '>', now())
    .where('disabled_at', 'is', null)
    .executeTakeFirst();

export async function spendUserLink(trx: Transaction, secret: string, kinds: UserLinkKind[]) {
  const link = await findUserLink(trx, secret, kinds);
  if (!link) return undefined;
  // Of two people who use the link at once, the second waits here and then finds it spent.
  const user = await lockUser(trx, link.user_id);
  const spent = await trx
    .deleteFrom('user_links')
    .where('secret_hash', '=', hashSecret(secret))
    .returning('kind')
    .executeTakeFirst();
  return spent && { user, kind: spent.kind };
}
