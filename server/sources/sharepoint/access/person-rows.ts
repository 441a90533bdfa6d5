import { sql } from 'kysely';
import type { z } from 'zod';
import type { Database } from '@/db/connect';
import { byId, someOf } from '@/server/schemas';
import { matchesWords, searchText } from '@/server/text-search';
import { siteFilter } from '../results/deviation-queries';
import { currentSites, type SiteScope, selectRows } from './current-sites';
import { claimsOf, type Person } from './find-person';
import { type Mergeable, mergeRows, rankedRoles, SITE_ADMIN, UNKNOWN_ROLE } from './rights-sql';
import {
  claimsOfGroup,
  climbFrom,
  directoryMembers,
  grantsTo,
  isGroupSet,
  stepInto,
  stepIntoDirectory,
} from './route-sql';
import { mergeFlag, type personAccessSchema, userAddress } from './schemas';
import { ROUTE_KINDS } from './vocabulary';

export const personQuestion = byId.extend({
  user: userAddress,
  merge: mergeFlag,
  site_url: siteFilter,
  route: someOf(ROUTE_KINDS).optional().meta({ description: 'Rows whose route has one of these steps.' }),
  q: searchText,
});

export type PersonFilters = Pick<z.output<typeof personQuestion>, 'merge' | 'route' | 'q'>;
type Row = Omit<z.output<typeof personAccessSchema>, 'merged'> & Mergeable & { site_id: string };

/** The principals of the sites in `site` that hold the person: themselves, claims and directory groups. */
export function principalsOf(tenantId: string, person: Person) {
  const columns = sql`principal.fact_set_id as set_id, principal.key, principal.id as principal_id, principal.is_admin`;
  const inSites = sql`principal.until_version is null and principal.kind <> 'link'
    and principal.fact_set_id in (select id from site)`;
  return sql`
    with membership as materialized (
      select facts.key as group_key, member.through, member.maybe_nested
      from fact_sets as facts, lateral ${directoryMembers(tenantId, 'facts', { logins: person.logins })} as member
      where ${isGroupSet('facts', tenantId)} and facts.id = any(array(
        select fact_set_id from directory_members where login = any(${person.logins}::text[]) and until_version is null))
    )
    select ${columns}, '[]'::jsonb as path, principal.stale
    from sharepoint_principals as principal
    where ${inSites} and lower(principal.login) = any(${person.logins}::text[])
    union all
    select ${columns}, ${stepInto('principal')}, principal.stale
    from sharepoint_principals as principal
    where ${inSites} and principal.kind = any(${claimsOf(person)}::principal_kind[])
    union all
    select ${columns}, ${stepIntoDirectory('principal', 'membership')},
      principal.stale or principal.directory_state is distinct from 'read'
    from membership
    join sharepoint_principals as principal
      on lower(principal.login) = any(${claimsOfGroup(sql`membership.group_key`)})
    where ${inSites}`;
}

/** From the person up to all that holds them, and from there to what that is granted. Its cost follows the answer. */
const everyRoute = (scope: SiteScope, person: Person) => sql<Row>`
  with recursive site as materialized ${currentSites(scope)},
  reach as (${climbFrom(principalsOf(scope.tenantId, person))}),
  role as materialized ${rankedRoles},
  held as materialized (
    select reach.*, array_to_string(reach.keys, '>') as chain, coalesce(reach.path -> 0 ->> 'route', 'direct') as route,
      site.url as site_url, site.title as site_title, reach.stale or site.outdated as doubtful
    from reach join site on site.id = reach.set_id where reach.live
  )
  select concat_ws('|', held.set_id, object.key, entry.role, held.chain) as id, held.set_id as site_id, held.site_url,
    held.site_title, object.url as object_url, object.type as object_type,
    coalesce(role.name, ${UNKNOWN_ROLE}) as role_name, coalesce(role.rank, 0) as rank, held.route,
    held.chain as route_key, held.path, held.principal_id, held.doubtful or object.stale as stale
  from held
  join sharepoint_objects as object on ${grantsTo('object', sql`held.set_id`, sql`held.key`)}
  join lateral jsonb_to_recordset(object.grants) as entry (principal text, role text) on entry.principal = held.key
  left join role on role.set_id = held.set_id and role.key = entry.role
  union all
  select concat_ws('|', set_id, 'admin', chain), set_id, site_url, site_title, site_url, 'site', ${SITE_ADMIN.name},
    ${SITE_ADMIN.rank}, 'site_admin', 'admin>' || chain, path, principal_id, doubtful
  from held where is_admin`;

/** What a person can open: a row for each object, role and route. Filters apply before merging. */
export function selectPersonRows(db: Database, scope: SiteScope, person: Person, { merge, route, q }: PersonFilters) {
  const steps = route?.map((kind) => JSON.stringify([{ route: kind }]));
  const matching = sql<Row>`
    select * from (${everyRoute(scope, person)}) as found
    where ${matchesWords(q, ['object_url', 'site_title', 'role_name'])}
      ${route ? sql`and (route = any(${route}::text[]) or path @> any(${steps}::jsonb[]))` : sql``}`;
  return selectRows(db, mergeRows(matching, merge && 'site_id'));
}

/** Site by site, and each folder before what it holds. */
export const PERSON_ROW_ORDER = [
  sql`lower(site_url) collate "C"`,
  sql`lower(object_url) collate "C"`,
  sql`-rank`,
  sql`id collate "C"`,
];
