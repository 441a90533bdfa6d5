import { type RawBuilder, type SqlBool, sql } from 'kysely';
import { z } from 'zod';
import type { Database } from '@/db/connect';
import { DAY_MS, fromNow, now } from '@/server/clock';
import { byId, count, line, someOf } from '@/server/schemas';
import { matchesWords, searchText } from '@/server/text-search';
import { currentSites, type SiteScope, selectRows } from '../access/current-sites';
import { claimsOf, findPerson, type Person } from '../access/find-person';
import { principalsOf } from '../access/person-rows';
import { claimsOfGroup, climbFrom, grantsTo, isGroupSet, notExpired } from '../access/route-sql';
import { placeFields, staleFlag, userAddress } from '../access/schemas';
import { LINK_EXPIRIES, LINK_RIGHTS, type LinkExpiry, type LinkRights, SOON_DAYS } from '../access/vocabulary';
import { siteFilter } from '../results/deviation-queries';
import { linkSchema } from '../results/schemas';
import { LINK_AUDIENCES, type LinkAudience } from '../vocabulary';

export const linkQuestion = byId.extend({
  audience: someOf(LINK_AUDIENCES).optional(),
  rights: someOf(LINK_RIGHTS).optional(),
  expiry: someOf(LINK_EXPIRIES).optional(),
  site_url: siteFilter,
  recipient: line(200).optional().meta({ description: "Words in a recipient's name or address, also within groups." }),
  usable_by: userAddress
    .optional()
    .meta({ description: 'Live links that this person could use, without being on them.' }),
  q: searchText,
});

export const currentLinkSchema = z
  .object({
    id: z.guid(),
    ...placeFields,
    link: linkSchema.extend({ expired: z.boolean().meta({ description: 'By the clock now.' }) }),
    expiry: z.enum(LINK_EXPIRIES),
    people_count: count.meta({ description: 'Named recipients, through any nesting.' }),
    guest_count: count,
    members_complete: z.boolean(),
    stale: staleFlag,
  })
  .meta({ id: 'CurrentSharingLink' });

type Link = z.output<typeof currentLinkSchema>;
type Place = Pick<Link, 'object_url' | 'object_type'>;
type Row = Omit<Link, keyof Place> & {
  site_id: string;
  audience: LinkAudience;
  rights: LinkRights;
  expiry: LinkExpiry;
};

export type LinkFilters = Pick<z.output<typeof linkQuestion>, 'audience' | 'rights' | 'expiry' | 'recipient' | 'q'> & {
  usableBy?: Person;
};

/** A question's filters, with the person looked up. */
export async function linkFiltersOf(db: Database, question: z.output<typeof linkQuestion>): Promise<LinkFilters> {
  const { id, usable_by } = question;
  return { ...question, usableBy: usable_by ? await findPerson(db, id, usable_by) : undefined };
}

// Not `in`: PostgreSQL cannot turn `not in` into a join, and would go through all of `reach` for each link.
const holdsOneOf = (start: RawBuilder<unknown>) => sql<SqlBool>`exists (
  select from (with recursive reach as (${climbFrom(start)}) select principal_id from reach) as holder
  where holder.principal_id = principal.id
)`;

const matchingRecipients = (tenantId: string, words: string) => sql`
  select fact_set_id as set_id, key, id as principal_id, is_admin, '[]'::jsonb as path, stale
  from sharepoint_principals
  where fact_set_id in (select id from site) and until_version is null and kind <> 'link'
    and (${matchesWords(words, ['name', 'email', 'login'])} or lower(login) in (
      select unnest(${claimsOfGroup(sql`facts.key`)}) from fact_sets as facts
      where ${isGroupSet('facts', tenantId)} and exists (
        select from directory_members as member where member.fact_set_id = facts.id and member.until_version is null
          and ${matchesWords(words, ['member.name', 'member.email', 'member.login'])})))`;

const opensMatchingObject = (words: string) => sql<SqlBool>`(principal.fact_set_id, principal.key) in (
  select site.id, jsonb_array_elements(object.grants) ->> 'principal'
  from site join sharepoint_objects as object on object.fact_set_id = site.id and object.until_version is null
  where ${matchesWords(words, ['object.url', 'site.title'])}
)`;

function merelyUsableBy(tenantId: string, person: Person) {
  const audiences = claimsOf(person).includes('everyone_except_external') ? ['anyone', 'organization'] : ['anyone'];
  return sql<SqlBool>`link ->> 'audience' = any(${audiences}::text[]) and ${notExpired('principal')}
    and not ${holdsOneOf(principalsOf(tenantId, person))}`;
}

/** A customer's links by its newest facts. Their objects are left to `withObjects`, which a count does without. */
export function selectCurrentLinks(db: Database, scope: SiteScope, filters: LinkFilters) {
  const { audience, rights, expiry, recipient, usableBy, q } = filters;
  const conditions = [
    sql`principal.kind = 'link' and principal.until_version is null`,
    recipient && holdsOneOf(matchingRecipients(scope.tenantId, recipient)),
    usableBy && merelyUsableBy(scope.tenantId, usableBy),
    q && opensMatchingObject(q),
  ];
  const expiresAt = sql`(link ->> 'expires_at')::timestamptz`;
  const rows = sql<Row>`
    with site as materialized ${currentSites(scope)}
    select principal.id, principal.key, site.id as site_id, site.url as site_url, site.title as site_title, link,
      link ->> 'audience' as audience, coalesce(link ->> 'rights', 'unknown') as rights, ${expiresAt} as expires_at,
      case when link ->> 'rights' is null then 'unknown' when link ->> 'expires_at' is null then 'none'
        when ${expiresAt} <= ${now()} then 'expired'
        when ${expiresAt} <= ${fromNow(SOON_DAYS * DAY_MS)} then 'soon' else 'later' end as expiry,
      coalesce(people_count, 0) as people_count, coalesce(guest_count, 0) as guest_count,
      coalesce(members_complete, false) as members_complete, principal.stale or site.outdated as stale
    from site join sharepoint_principals as principal on principal.fact_set_id = site.id
    where ${sql.join(conditions.filter(Boolean), sql` and `)}`;

  let links = selectRows(db, rows);
  if (audience) links = links.where('audience', 'in', audience);
  if (rights) links = links.where('rights', 'in', rights);
  if (expiry) links = links.where('expiry', 'in', expiry);
  return links;
}

/** Adds the topmost object that each link opens. PostgreSQL looks it up only for the rows of the page. */
export const withObjects = (links: ReturnType<typeof selectCurrentLinks>) =>
  links.select(
    sql<Place | null>`(
      select jsonb_build_object('object_url', object.url, 'object_type', object.type)
      from sharepoint_objects as object where ${grantsTo('object', sql`row.site_id`, sql`row.key`)}
      order by length(object.url) limit 1
    )`.as('place'),
  );

const BY_SITE = [sql`lower(site_url) collate "C"`, sql`length(key)`, sql`key collate "C"`, sql`site_id`];

export const LINK_ORDER = {
  // The widest first, and those that have expired last.
  audience: [
    sql`expiry = 'expired'`,
    sql`array_position('{anyone,unknown,organization,people}'::text[], audience)`,
    ...BY_SITE,
  ],
  expires_at: [sql`coalesce(expires_at, 'infinity')`, ...BY_SITE],
  site_url: BY_SITE,
};

export const describeLink = ({ place, ...row }: Row & { place: Place | null }): Link => ({
  ...row,
  // Nothing is seen to grant a link whose details could not be read. All that is known of it is its site.
  ...(place ?? { object_url: row.site_url, object_type: 'site' }),
  link: { ...row.link, expired: row.expiry === 'expired' },
});
