import { type Expression, type RawBuilder, type SqlBool, sql } from 'kysely';
import { now } from '@/server/clock';
import { heldAt, heldBefore } from '@/server/facts/versions';

/** The pieces of SQL that say how a grant reaches someone, whichever end the question starts from. */

const column = (alias: string, name: string) => sql.ref(`${alias}.${name}`);

/** By the clock now, not by that of the scan. True of any principal that is not a link. */
export const notExpired = (principal: string) =>
  sql<SqlBool>`coalesce((${column(principal, 'link')} ->> 'expires_at')::timestamptz > ${now()}, true)`;

/** The key of a directory group's fact set, which is the end of its claim. */
export const groupKeyOf = (principal: string) => sql`split_part(lower(${column(principal, 'login')}), '|', 3)`;

/** The claims under which SharePoint may know the group with this key. */
export const claimsOfGroup = (key: Expression<unknown>) =>
  sql`array['c:0t.c|tenant|' || ${key}, 'c:0o.c|federateddirectoryclaimprovider|' || ${key}]`;

export const isGroupSet = (alias: string, tenantId: string) =>
  sql<SqlBool>`(${column(alias, 'owner_id')} = ${tenantId} and ${column(alias, 'source')} = 'directory'
    and ${column(alias, 'kind')} = 'group')`;

/** A path of one step: into a SharePoint group, a link or a tenant-wide claim. */
export const stepInto = (principal: string) => sql`jsonb_build_array(jsonb_strip_nulls(jsonb_build_object(
  'route', case when ${column(principal, 'kind')} in ('site_group', 'link')
    then ${column(principal, 'kind')}::text else 'tenant_claim' end,
  'name', ${column(principal, 'name')},
  'audience', ${column(principal, 'link')} -> 'audience')))`;

interface MemberChoice {
  logins?: string[];
  /** Of the group's own facts. The newest, unless given. */
  version?: number;
  /** Just before which its nested groups are looked at. Their newest facts, unless given. */
  moment?: Date;
}

/**
 * The people in the directory group whose fact set is `facts`. Stored members are flat, but name the nested groups
 * too. Where such a group was read for a grant of its own, its members tell who came in `through` it.
 */
export function directoryMembers(tenantId: string, facts: string, { logins, version, moment }: MemberChoice = {}) {
  const held = (alias: string) => (version === undefined ? heldBefore(alias) : heldAt(alias, version));
  const readByThen = moment
    ? sql`and exists (select from directory_members where fact_set_id = nested_set.id and valid_from < ${moment})`
    : sql``;
  const wanted = sql`member.kind <> 'directory_group'
    ${logins ? sql`and member.login = any(${logins}::text[])` : sql``}`;
  return sql`(
    with nested as materialized (
      select nested.name, nested_set.id as set_id
      from directory_members as nested
      left join fact_sets as nested_set on ${isGroupSet('nested_set', tenantId)} and nested_set.key = nested.key
        ${readByThen}
      where nested.fact_set_id = ${column(facts, 'id')} and nested.kind = 'directory_group'
        and ${held('nested')} and nested.key <> ${column(facts, 'key')}
    )
    select key, min(kind) as kind, min(login) as login, min(name) as name, min(email) as email, min(through) as through,
      bool_and(enabled) as enabled, min(through) is null and exists (select from nested where set_id is null) as maybe_nested
    from (
      select key, kind, login, name, email, enabled, null as through
      from directory_members as member where member.fact_set_id = ${column(facts, 'id')} and ${held('member')} and ${wanted}
      union all
      select member.key, null, null, null, null, null, nested.name
      from nested join directory_members as member on member.fact_set_id = nested.set_id
      where ${heldBefore('member', moment)} and ${wanted}
    ) as sighting
    group by key having bool_or(through is null)
  )`;
}

/** A path of one step: into a directory group, to one of its `directoryMembers`. */
export const stepIntoDirectory = (principal: string, member: string) => sql`jsonb_build_array(jsonb_strip_nulls(
  jsonb_build_object(
    'route', case when ${column(principal, 'kind')} = 'directory_owners' then 'group_owners'
      when ${column(member, 'through')} is not null then 'nested_group' else 'directory_group' end,
    'name', ${column(principal, 'name')},
    'through', ${column(member, 'through')},
    'maybe_nested', nullif(${column(member, 'maybe_nested')}, false))))`;

/**
 * The body of a recursive query named `reach`: the principals in `start`, and each group and link that holds one.
 * Its columns are set_id, key, principal_id, is_admin, live, keys, path and stale.
 */
export const climbFrom = (start: RawBuilder<unknown>) => sql`
  select set_id, key, principal_id, is_admin, true as live, array[key] as keys, path, stale from (${start}) as start
  union all
  select reach.set_id, holder.key, holder.id, holder.is_admin, ${notExpired('holder')}, holder.key || reach.keys,
    ${stepInto('holder')} || reach.path, reach.stale or holder.stale
  from reach
  join sharepoint_principals as holder
    on qualified_members(holder.fact_set_id, holder.member_keys) @> array[reach.set_id || reach.key]
    and holder.until_version is null and holder.member_keys <> '{}'
  where holder.key <> all(reach.keys) and reach.path -> 0 ->> 'route' is distinct from 'link'`;

/** True of the objects that grant something to one principal of one site. */
export const grantsTo = (object: string, setId: Expression<unknown>, key: Expression<unknown>) =>
  sql<SqlBool>`(qualified_grantees(${column(object, 'fact_set_id')}, ${column(object, 'grants')})
      @> array[${setId} || ${key}]
    and ${column(object, 'until_version')} is null and ${column(object, 'grants')} is not null)`;
