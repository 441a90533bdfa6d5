import { sql } from 'kysely';
import type { Database } from '@/db/connect';
import { heldAt } from '@/server/facts/versions';
import { SYSTEM_GROUPS } from '../checks/everyone-at-root';
import { ADD_EDIT_OR_DELETE_ITEMS } from '../deviations/roles';
import type { LinkAudience } from '../vocabulary';

/** How far each site was open at a past moment, by the facts that held then. */

export interface SiteExposure {
  url: string;
  title: string | null;
  /** Whether a claim that covers everyone had access, directly or through a group. */
  everyone: 'whole' | 'parts' | null;
  /** Those that had not expired. */
  links: { audience: LinkAudience; count: number; editing: number; lasting: number }[];
  guests: { login: string; name: string; email: string | null }[];
}

const SYSTEM_GROUP_NAME = SYSTEM_GROUPS.map(({ source }) => source).join('|');

export async function loadExposure(db: Database, customerId: string, moment: Date) {
  const held = (alias: string) => sql`${sql.ref(`${alias}.fact_set_id`)} = site.id
    and ${sql.ref(`${alias}.valid_from`)} < ${moment} and coalesce(${sql.ref(`${alias}.valid_until`)} >= ${moment}, true)`;
  // Each look-up is one index probe, whatever the statistics say of a site that has only just been read.
  const principalWith = (key: string) => sql`lateral (
    select * from sharepoint_principals as principal where ${held('principal')} and principal.key = ${sql.raw(key)} limit 1
  )`;
  const isLive = sql`coalesce((link ->> 'expires_at')::timestamptz >= ${moment}, true)`;

  const { rows } = await sql<SiteExposure>`
    select root.url, root.title, reach.everyone, reach.guests, links.links
    from fact_sets as site,
    lateral (select url, title from sharepoint_objects as object where ${held('object')} and type = 'site' limit 1) as root,
    lateral (
      select coalesce(json_agg(counted), '[]') as links from (
        select link ->> 'audience' as audience, count(*) as count,
          count(*) filter (where link ->> 'rights' = 'edit') as editing,
          count(*) filter (where link ->> 'rights' is not null and link ->> 'expires_at' is null) as lasting
        from sharepoint_principals as principal where ${held('principal')} and kind = 'link' and ${isLive} group by 1
      ) as counted
    ) as links,
    lateral (
      with recursive granted as (
        select entry ->> 'principal' as key, entry ->> 'role' as role, bool_or(type = 'site') as at_root
        from sharepoint_objects as object, jsonb_array_elements(grants) as entry where ${held('object')} group by 1, 2
        union all
        -- A live link need not show among the grants.
        select key, null, is_admin from sharepoint_principals as principal
        where ${held('principal')} and (is_admin or kind = 'link')
      ), reached as (
        select holder.key, holder.kind, login, name, email, member_keys, directory_set_id, directory_version, at_root,
          -- SharePoint puts Everyone in its system groups itself. That counts once such a group may write.
          holder.kind = 'site_group' and name ~* ${SYSTEM_GROUP_NAME} and not exists (
            select from sharepoint_roles as role where ${held('role')} and role.key = granted.role
              and mod(role.mask::numeric, 4294967296)::bigint & ${String(ADD_EDIT_OR_DELETE_ITEMS)}::bigint <> 0
          ) as plumbing
        from granted, ${principalWith('granted.key')} as holder where ${isLive}
        union
        select member.key, member.kind, member.login, member.name, member.email, member.member_keys,
          member.directory_set_id, member.directory_version, at_root, plumbing
        from reached, unnest(reached.member_keys) as listed (key), ${principalWith('listed.key')} as member
      ), guest as (
        select login, name, email from reached where kind = 'guest'
        union all
        select member.* from (
          select distinct directory_set_id, directory_version from reached where directory_set_id is not null
        ) as directory, lateral (
          select coalesce(login, key), name, email from directory_members as member
          where fact_set_id = directory_set_id and ${heldAt('member', sql`directory_version`)} and kind = 'guest' offset 0
        ) as member
      )
      select (
        select case bool_or(at_root) when true then 'whole' when false then 'parts' end
        from reached where kind in ('everyone', 'everyone_except_external') and not plumbing
      ) as everyone, (
        select coalesce(json_agg(person), '[]') from (
          select lower(login) as login, min(name) as name, min(email) as email from guest group by 1
        ) as person
      ) as guests
    ) as reach
    where site.owner_id = ${customerId} and site.source = 'sharepoint' and site.kind = 'site'
    order by root.url collate "C", site.id`.execute(db);
  return rows;
}
