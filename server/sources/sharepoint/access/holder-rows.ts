import { sql } from 'kysely';
import type { z } from 'zod';
import type { Database } from '@/db/connect';
import { byId, flag, line } from '@/server/schemas';
import { matchesWords, searchText } from '@/server/text-search';
import { selectRows } from './current-sites';
import type { FoundObject } from './find-object';
import { type MemberRow, membersWithin, partyColumns } from './members-sql';
import { objectAddress } from './object-address';
import { describeParty, isEntraLogin, type PartyRow, type UserDirectory, withAccounts } from './parties';
import {
  type Mergeable,
  type Merged,
  mergeRows,
  rankedRoles,
  SITE_ADMIN,
  UNKNOWN_ROLE,
  withMergedStale,
} from './rights-sql';
import { notExpired } from './route-sql';
import { type holderSchema, mergeFlag } from './schemas';

export const objectQuestion = byId.extend({ object: objectAddress, merge: mergeFlag, q: searchText });

export const expansionFields = {
  expand: flag.default(false).meta({ description: 'A row for each person and route, in place of each grant.' }),
  party: line(1000).optional().meta({ description: 'Only the rows of this party.' }),
};

interface Filters {
  merge: boolean;
  expand: boolean;
  party?: string;
  q?: string;
}

type Row = PartyRow & MemberRow & Mergeable & Pick<z.output<typeof holderSchema>, 'route' | 'members'>;

/** The grants of the object that decides, without expired links, and the site's admins. */
const grantsOf = ({ site, source }: FoundObject) => sql`(
  with site as (select ${site.id}::uuid as id), role as materialized ${rankedRoles}
  select principal.id as principal_id, entry.role as role_key, coalesce(role.name, ${UNKNOWN_ROLE}) as role_name,
    coalesce(role.rank, 0) as rank
  from sharepoint_objects as object
  cross join jsonb_to_recordset(object.grants) as entry (principal text, role text)
  join sharepoint_principals as principal on principal.fact_set_id = object.fact_set_id
    and principal.key = entry.principal and principal.until_version is null
  left join role on role.key = entry.role
  where object.id = ${source.id} and ${notExpired('principal')}
  union all
  select id, 'admin', ${SITE_ADMIN.name}, ${SITE_ADMIN.rank} from sharepoint_principals
  where fact_set_id = ${site.id} and until_version is null and is_admin
)`;

const grantees = sql`
  select principal.id as principal_id, principal.key as chain, ${partyColumns}, principal.stale, '[]'::jsonb as path,
    case principal.kind when 'site_group' then 'site_group' when 'link' then 'link'
      when 'directory_group' then 'directory_group' when 'directory_owners' then 'group_owners'
      when 'everyone' then 'tenant_claim' when 'everyone_except_external' then 'tenant_claim' else 'direct' end as route,
    case when principal.kind in ('site_group', 'link', 'directory_group', 'directory_owners') then jsonb_build_object(
      'people', coalesce(people_count, 0), 'guests', coalesce(guest_count, 0),
      'complete', coalesce(members_complete, false)) end as members
  from sharepoint_principals as principal where principal.id in (select principal_id from granted)`;

/**
 * A claim is not spelled out as the whole directory. But someone who is named anyway also comes in by it, and it may
 * give them their highest rights.
 */
const people = (tenantId: string, directory: UserDirectory | undefined) => sql`
  with named as materialized (${withAccounts(membersWithin(tenantId, sql`select principal_id from granted`), directory)}),
  account as (
    select distinct on (party) * from named
    where kind in ('user', 'guest') and (upn is not null or (not directory_read and ${isEntraLogin(sql`login`)}))
    order by party, chain
  ),
  route as (
    select principal_id, chain, path, stale, party, kind, login, name, email, group_state, link_audience, upn, enabled,
      directory_read
    from named
    union all
    select claim.principal_id, claim.chain, claim.path, claim.stale, account.party, account.kind, account.login,
      account.name, account.email, null, null, account.upn, account.enabled, account.directory_read
    from account
    join named as claim on claim.kind in ('everyone', 'everyone_except_external')
      and (claim.kind = 'everyone' or account.kind = 'user')
  )
  select *, coalesce(path -> 0 ->> 'route', 'direct') as route, null::jsonb as members from route`;

/** Who can open an object: a row for each grant, or for each person and route, or merged for each person. */
export function selectHolderRows(
  db: Database,
  tenantId: string,
  object: FoundObject,
  directory: UserDirectory | undefined,
  { merge, expand, party, q }: Filters,
) {
  const parties = merge || expand ? people(tenantId, directory) : withAccounts(grantees, directory);
  const rows = sql<Row>`
    with granted as materialized ${grantsOf(object)}
    select concat_ws('|', role_key, chain, party) as id, principal_id, party, kind, login, name, email, group_state,
      link_audience, upn, enabled, directory_read, members, path, role_name, rank, ${object.url}::text as object_url,
      case role_key when 'admin' then 'site_admin' else route end as route,
      case role_key when 'admin' then 'admin>' || chain else chain end as route_key,
      stale or ${object.stale} as stale
    from granted join (${parties}) as reached using (principal_id)
    where ${matchesWords(q, ['name', 'email', 'upn'])} ${party ? sql`and party = ${party}` : sql``}`;
  return selectRows(db, mergeRows(rows, merge && 'party'));
}

export const HOLDER_ORDER = {
  rights: [sql`-rank`, sql`lower(name)`, sql`id`],
  name: [sql`lower(name)`, sql`party`, sql`-rank`, sql`id`],
};

export const describeHolder = (row: Merged<Row>) => describeParty(withMergedStale(row));
