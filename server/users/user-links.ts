import type { Database, Transaction } from '@/db/connect';
import type { UserLinkKind } from '@/db/schema';
import { DAY_MS, fromNow, MINUTE_MS, now } from '../clock';
import { withdrawMails } from '../notices/withdraw-mails';
import { publicUrl } from '../public-url';
import { LIMITS } from '../rate-limits/limits';
import { hashSecret, randomSecret } from '../secrets/random-secret';
import { lockUser } from './user-queries';

const LIFETIMES_MS: Record<UserLinkKind, number> = { invitation: 7 * DAY_MS, reset: DAY_MS, entra: 15 * MINUTE_MS };

// As long as the limit on asking, so that whoever is refused because a stranger kept asking has a link that works.
const REQUESTED_LIFETIME_MS = LIMITS.resetRequests.windowMs;

function newLink(kind: UserLinkKind, lifetimeMs: number) {
  const secret = randomSecret();
  const expires_at = fromNow(lifetimeMs);
  const link = { secret, url: publicUrl(`/welcome/${secret}`), expires_at };
  return { link, columns: { kind, secret_hash: hashSecret(secret), expires_at } };
}

export type IssuedLink = ReturnType<typeof newLink>['link'];

/** Revokes every link that the user had. */
export async function issueUserLink(trx: Transaction, user_id: string, kind: UserLinkKind) {
  const { link, columns } = newLink(kind, LIFETIMES_MS[kind]);
  await lockUser(trx, user_id);
  await revokeUserLinks(trx, user_id);
  await trx
    .insertInto('user_links')
    .values({ user_id, ...columns })
    .execute();
  return link;
}

/** A stranger may be the one who asks, so this revokes nothing. Undefined if the request has its link already. */
export async function addRequestedLink(trx: Transaction, user_id: string, request_id: string) {
  const { link, columns } = newLink('reset', REQUESTED_LIFETIME_MS);
  const added = await trx
    .insertInto('user_links')
    .values({ user_id, request_id, ...columns })
    .onConflict((conflict) => conflict.column('request_id').doNothing())
    .returning('user_id')
    .executeTakeFirst();
  return added && link;
}

export const secretOfLink = ({ url }: { url: string }) => url.slice(url.lastIndexOf('/') + 1);

export async function revokeUserLinks(trx: Transaction, userId: string) {
  const revoked = await trx.deleteFrom('user_links').where('user_id', '=', userId).returning('mail_id').execute();
  await withdrawMails(trx, revoked);
}

/** An admin's link stays after its time, to show that it has expired. */
export const expireRequestedLinks = (db: Database) =>
  db.transaction().execute(async (trx) => {
    const expired = trx.deleteFrom('user_links').where('request_id', 'is not', null).where('expires_at', '<=', now());
    await withdrawMails(trx, await expired.returning('mail_id').execute());
  });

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

/** The user's other links end with it. */
export async function spendUserLink(trx: Transaction, secret: string, kinds: UserLinkKind[]) {
  const link = await findUserLink(trx, secret, kinds);
  if (!link) return undefined;
  // Of two people who use the link at once, the second waits here and then finds it spent.
  const user = await lockUser(trx, link.user_id);
  if (!(await findUserLink(trx, secret, kinds))) return undefined;
  await revokeUserLinks(trx, user.id);
  return { user, kind: link.kind };
}
