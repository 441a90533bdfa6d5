import { type SqlBool, sql } from 'kysely';
import type { Context } from '../access/use-case';
import { DAY_MS, fromNow } from '../clock';
import { selectTenants } from '../tenants/tenant-queries';
import { countsBy, total } from './aggregates';
import { siteReadAt, siteState } from './site-state';
import { FRESH_FOR_DAYS, SITE_STATES, type Sight, type SiteState } from './vocabulary';

const sitesIn = (...states: SiteState[]) =>
  sql`(${sql.join(
    states.map((state) => sql`(sites->>${sql.lit(state)})::integer`),
    sql` + `,
  )})`;

/** Null if no scan of the whole tenant has run to its end, so that there may be sites that nobody has listed. */
const listedSelectedOnly = sql<boolean | null>`(
  select selected_sites_only from scan_jobs
  where tenant_profile_id = profile.id and scope = 'tenant' and status in ('completed', 'completed_with_errors')
  order by created_at desc limit 1
)`;

const cannotConnect = sql<SqlBool>`(
  connections.client_id is null or connections.problem is not null
  or not exists (select from credentials where connection_id = connections.id and state = 'active')
)`;

/** Without them, nobody can tell which accounts are disabled or deleted. */
const usersUnread = sql<SqlBool>`exists (
  select from fact_sets where owner_id = profile.id and source = 'directory' and kind = 'users' and gaps <> '[]'
)`;

const sight = () => sql<Sight>`case
  when not ever_read then 'never_read'
  when ${cannotConnect} or ${sitesIn('whole', 'partial', 'outdated')} = 0 then 'unreadable'
  when last_read_at < ${fromNow(-FRESH_FOR_DAYS * DAY_MS)} then 'outdated'
  when ${sitesIn('unread', 'partial', 'outdated')} > 0 or ${listedSelectedOnly} is null or ${usersUnread} then 'partial'
  else 'whole'
end`;

/** The actor's customers, each with how much of it Clearview sees. */
export function selectSights(context: Context) {
  const sites = context.db
    .selectFrom('coverage')
    .select([siteState().as('state'), siteReadAt.as('read_at'), 'fact_set_id'])
    .where(sql<SqlBool>`coverage.tenant_profile_id = profile.id`)
    // Keeps the planner from working the state out anew for each count.
    .offset(0);
  const coverage = context.db
    .selectFrom(sites.as('site'))
    .select([
      countsBy(SITE_STATES, (state) => total(sql`1`, sql`state = ${sql.lit(state)}`)).as('sites'),
      sql<Date | null>`max(read_at)`.as('last_read_at'),
      sql<Date | null>`min(read_at) filter (where state <> 'skipped')`.as('oldest_read_at'),
      sql<boolean>`count(fact_set_id) > 0`.as('ever_read'),
    ]);
  return selectTenants(context)
    .clearSelect()
    .crossJoinLateral(coverage.as('seen'))
    .select(['profile.id', 'profile.name', 'sites', 'last_read_at', 'oldest_read_at', sight().as('sight')])
    .select(sql<boolean>`(selected_sites is not null or ${listedSelectedOnly} is true)`.as('selected_sites_only'));
}
