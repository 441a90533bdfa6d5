import { type RawBuilder, sql } from 'kysely';
import type { LinkAudience } from '../vocabulary';
import { directoryMembers, groupKeyOf, isGroupSet, stepInto, stepIntoDirectory } from './route-sql';
import type { Step } from './schemas';

export interface MemberRow {
  principal_id: string;
  /** The keys of the principals on the way. With the party, it names the row. */
  chain: string;
  path: Step[];
  link_audience: LinkAudience | null;
  stale: boolean;
}

/** What `withAccounts` needs of a site's principal. Only a login that is a claim means the same everywhere. */
export const partyColumns = sql`lower(principal.login) as identity, principal.kind, lower(principal.login) as login,
  principal.name, principal.email, principal.directory_state as group_state,
  principal.link ->> 'audience' as link_audience`;

/**
 * Everyone within the principals whose ids `start` selects, once for each way in. A group stays as a row of its own
 * if it is deleted or unread, and a link if it works for more than its members.
 */
export const membersWithin = (tenantId: string, start: RawBuilder<unknown>) => sql`
  with recursive within as (
    select id as principal_id, id, array[key] as keys, '[]'::jsonb as path, stale
    from sharepoint_principals where id in (${start})
    union all
    select within.principal_id, member.id, within.keys || member.key, within.path || ${stepInto('holder')},
      within.stale or member.stale
    from within
    join sharepoint_principals as holder on holder.id = within.id
    cross join unnest(holder.member_keys) as member_key
    join sharepoint_principals as member
      on member.fact_set_id = holder.fact_set_id and member.key = member_key and member.until_version is null
    where member.key <> all(within.keys)
  )
  select within.principal_id, array_to_string(within.keys, '>') as chain, ${partyColumns}, within.stale,
    case when principal.kind in ('everyone', 'everyone_except_external', 'link')
      then within.path || ${stepInto('principal')} else within.path end as path
  from within join sharepoint_principals as principal using (id)
  where case principal.kind
    when 'site_group' then false
    when 'link' then principal.link ->> 'audience' <> 'people' or principal.link ->> 'problem' is not null
    else principal.directory_state is distinct from 'read' end
  union all
  select within.principal_id, array_to_string(within.keys, '>'), coalesce(member.login, member.key), member.kind,
    member.login, member.name, member.email, null, null,
    within.stale or principal.directory_state is distinct from 'read',
    within.path || ${stepIntoDirectory('principal', 'member')}
  from within
  join sharepoint_principals as principal using (id)
  join fact_sets as facts on ${isGroupSet('facts', tenantId)} and facts.key = ${groupKeyOf('principal')}
  cross join lateral ${directoryMembers(tenantId, 'facts')} as member
  where principal.kind in ('directory_group', 'directory_owners')`;
