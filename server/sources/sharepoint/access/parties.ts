import { type RawBuilder, sql } from 'kysely';
import { heldBefore } from '@/server/facts/versions';
import { namesEntraAccount } from '../principals/claims';
import type { PrincipalKind } from '../vocabulary';
import type { Standing } from './vocabulary';

/** A party is whoever a row names: mostly a person, but also a claim, an app, a link or a group. */
export interface PartyRow {
  party: string;
  kind: PrincipalKind;
  login: string | null;
  name: string;
  email: string | null;
  group_state: 'read' | 'deleted' | 'unread' | null;
  /** The rest is what the directory says. */
  upn: string | null;
  enabled: boolean | null;
  directory_read: boolean;
}

export interface UserDirectory {
  setId: string;
  problem: string | null;
}

export const hasAccount = (standing: Standing) => standing !== 'deleted' && standing !== 'sharepoint_only';

export function accountStanding(enabled: boolean | null): Standing {
  if (enabled === null) return 'unknown';
  return enabled ? 'enabled' : 'disabled';
}

/** What to look a person up by. */
export function addressOf({ login, email }: Pick<PartyRow, 'login' | 'email'>) {
  if (!login) return email;
  const name = login.slice(login.lastIndexOf('|') + 1);
  return namesEntraAccount(login) ? name : (email ?? name.slice(name.indexOf('#') + 1));
}

/** `namesEntraAccount`, of a login in lower case. */
export const isEntraLogin = (login: RawBuilder<unknown>) =>
  sql<boolean>`(${login} ^@ 'i:0#.f|membership|' and ${login} !~ '[|](urn(:|%3a)spo|live[.]com#)')`;

/**
 * Completes rows that have an identity, a kind, a login in lower case and a mail address to a `PartyRow`. An old
 * login, which SharePoint keeps for a while after a change of name, is the party of the account with its address.
 */
export function withAccounts<Row>(rows: RawBuilder<unknown>, directory: UserDirectory | undefined, moment?: Date) {
  const accounts = sql`directory_users where fact_set_id = ${directory?.setId ?? null}
    and ${heldBefore('directory_users', moment)}`;
  return sql<Row & PartyRow>`
    select named.*, coalesce(account.login, named.identity) as party, account.upn, account.enabled,
      ${directory?.problem === null}::boolean as directory_read
    from (${rows}) as named
    left join lateral (
      select login, upn, enabled from ${accounts} and login = named.login
      union all
      (select login, upn, enabled from ${accounts} and lower(email) = lower(named.email)
        and named.kind in ('user', 'guest') and ${isEntraLogin(sql`named.login`)} order by login)
      limit 1
    ) as account on true`;
}

function standingOf({ login, upn, enabled, directory_read }: PartyRow): Standing {
  if (upn) return accountStanding(enabled);
  if (login && !namesEntraAccount(login)) return 'sharepoint_only';
  return directory_read ? 'deleted' : 'unknown';
}

export function describeParty<Row extends PartyRow>(row: Row) {
  const isPerson = row.kind === 'user' || row.kind === 'guest';
  return { ...row, user: isPerson ? (row.upn ?? addressOf(row)) : null, standing: isPerson ? standingOf(row) : null };
}
