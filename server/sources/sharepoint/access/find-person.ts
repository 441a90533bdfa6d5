import { sql } from 'kysely';
import type { z } from 'zod';
import type { Database } from '@/db/connect';
import { AppError } from '@/server/errors';
import { findUserDirectory } from '../directory/users';
import { loginOfUser, namesEntraAccount } from '../principals/claims';
import type { PrincipalKind } from '../vocabulary';
import { currentSites } from './current-sites';
import { accountStanding, addressOf, hasAccount } from './parties';
import { isGroupSet } from './route-sql';
import type { personSchema } from './schemas';

export interface Person extends z.input<typeof personSchema> {
  /** Every login that stands for them, in lower case. */
  logins: string[];
}

interface Identity {
  login: string;
  kind: PrincipalKind;
  name: string;
  email: string | null;
}

/** Only an account is in a tenant-wide claim, and a guest's is in Everyone alone. */
export function claimsOf({ standing, is_guest }: Person): PrincipalKind[] {
  if (!hasAccount(standing)) return [];
  return is_guest ? ['everyone'] : ['everyone', 'everyone_except_external'];
}

const loginsOfAddress = (address: string) => [
  loginOfUser(address),
  ...['urn%3aspo%3aguest#', 'urn:spo:guest#', 'live.com#'].map((prefix) => loginOfUser(prefix + address)),
  // Someone who was invited to a link and has never opened it.
  address,
];

/** Whom an address stands for: an account of the directory, or else someone whom only sites or groups know. */
export async function findPerson(db: Database, tenantId: string, typed: string): Promise<Person> {
  const address = typed.toLowerCase();
  const directory = await findUserDirectory(db, tenantId);
  const directoryRead = directory?.problem === null;
  const accounts = db
    .selectFrom('directory_users')
    .where('fact_set_id', '=', directory?.setId ?? null)
    .where('until_version', 'is', null);
  const account = await accounts
    .selectAll()
    .where(sql<boolean>`(login = ${loginOfUser(address)} or lower(email) = ${address})`)
    .orderBy(sql`login = ${loginOfUser(address)} desc, enabled desc nulls last, login`)
    .executeTakeFirst();

  const inSites = await identitiesInSites(db, tenantId, [address, account?.email?.toLowerCase() ?? address]);
  const taken = await accounts
    .select('login')
    .where(sql<boolean>`login = any(${inSites.map(({ login }) => login)}::text[])`)
    .execute();
  // After a change of user name SharePoint keeps the old login for a while. One that has an account is someone else.
  const unclaimed = inSites.filter(({ login }) => !taken.some((other) => other.login === login));

  if (account) {
    const isNamesake = ({ login }: Identity) =>
      !namesEntraAccount(login) && login.includes('|') && address !== account.email?.toLowerCase();
    return {
      ...account,
      user: address === account.upn.toLowerCase() || !account.email ? account.upn : account.email,
      standing: accountStanding(account.enabled),
      namesake: unclaimed.some(isNamesake) ? account.email : null,
      logins: [account.login, ...unclaimed.filter((each) => !isNamesake(each)).map(({ login }) => login)],
    };
  }

  const identities = [...unclaimed, ...(directoryRead ? [] : await identitiesInGroups(db, tenantId, address))];
  const withAccount = identities.find(({ login }) => namesEntraAccount(login));
  const identity = withAccount ?? identities[0];
  if (!identity) throw unknownPerson(typed, directoryRead);
  const accountless = directoryRead ? 'deleted' : 'unknown';
  return {
    user: addressOf(identity) ?? address,
    name: identity.name,
    email: identity.email,
    job_title: null,
    department: null,
    is_guest: identity.kind !== 'user',
    standing: withAccount ? accountless : 'sharepoint_only',
    namesake: null,
    logins: identities.map(({ login }) => login),
  };
}

async function identitiesInSites(db: Database, tenantId: string, addresses: string[]) {
  const { rows } = await sql<Identity>`
    select distinct on (lower(login)) lower(login) as login, kind, name, email
    from sharepoint_principals
    where until_version is null and kind <> 'link' and kind in ('user', 'guest', 'unknown')
      and (lower(login) = any(${addresses.flatMap(loginsOfAddress)}::text[])
        or (email is not null and lower(email) = any(${addresses}::text[])))
      and fact_set_id in (select id from ${currentSites({ tenantId })} as site)
    order by lower(login), valid_from desc`.execute(db);
  return rows;
}

async function identitiesInGroups(db: Database, tenantId: string, address: string) {
  const { rows } = await sql<Identity>`
    select distinct on (member.login) member.login, member.kind, member.name, member.email
    from fact_sets as facts
    join directory_members as member on member.fact_set_id = facts.id and member.until_version is null
    where ${isGroupSet('facts', tenantId)} and member.kind in ('user', 'guest')
      and (member.login = ${loginOfUser(address)} or lower(member.email) = ${address})
    order by member.login, member.valid_from desc`.execute(db);
  return rows;
}

const unknownPerson = (address: string, directoryRead: boolean) =>
  new AppError(
    'not_found',
    directoryRead
      ? `Neither the directory nor any scanned site knows ${address}. Check the spelling, or scan again if they are new.`
      : `No scanned site or group knows ${address}. The directory has not been read, so they may still have an account.`,
  );
