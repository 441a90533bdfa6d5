import { sql } from 'kysely';
import type { Database } from '@/db/connect';
import { findUserDirectory } from '../../directory/users';
import { namesEntraAccount } from '../../principals/claims';
import type { Principal } from '../../principals/principal';
import type { AccountState, SiteFacts } from './site-facts';

/** Looks the site's users up in the tenant's directory. */
export async function loadAccounts(
  db: Database,
  ownerId: string,
  principals: Principal[],
): Promise<Pick<SiteFacts, 'accountState' | 'accountsUnread'>> {
  const directory = await findUserDirectory(db, ownerId);
  const accountsUnread = directory?.problem !== null;
  const users = principals.filter(({ login }) => namesEntraAccount(login));
  const logins = users.map(({ login }) => login.toLowerCase());
  const emails = users.flatMap(({ email }) => email?.toLowerCase() ?? []);
  const accounts = await db
    .selectFrom('directory_users')
    .select(['login', sql<string | null>`lower(email)`.as('email'), 'enabled'])
    .where('fact_set_id', '=', directory?.setId ?? null)
    .where('until_version', 'is', null)
    .where(sql<boolean>`(login = any(${logins}::text[]) or lower(email) = any(${emails}::text[]))`)
    .execute();
  const byLogin = new Map(accounts.map((account) => [account.login, account]));
  const byEmail = new Map(accounts.map((account) => [account.email, account]));

  function accountState({ login, email }: Principal): AccountState {
    if (!namesEntraAccount(login)) return 'enabled';
    // After a change of user name, SharePoint keeps the old login for a while.
    const account = byLogin.get(login.toLowerCase()) ?? (email ? byEmail.get(email.toLowerCase()) : undefined);
    if (!account) return accountsUnread ? 'unknown' : 'deleted';
    if (account.enabled === null) return 'unknown';
    return account.enabled ? 'enabled' : 'disabled';
  }
  return { accountState, accountsUnread };
}
