import { type NotNull, sql } from 'kysely';
import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { pageOf, paginate, sortedPageFields } from '../paging';
import { byId, someOf, time } from '../schemas';
import { findTenant } from '../tenants/tenant-queries';
import { matchesWords, searchText } from '../text-search';
import { severityRank, totalBySeverity } from './aggregates';
import { bySeverity } from './schemas';
import { siteReadAt, siteState } from './site-state';
import { SITE_STATES } from './vocabulary';

const siteStandingSchema = z
  .object({
    id: z.string().meta({ description: "Unique among the customer's sites." }),
    site_url: z.string(),
    title: z.string().nullable(),
    state: z.enum(SITE_STATES),
    message: z.string().nullable().meta({ description: 'Why it was not read whole.' }),
    open: bySeverity.nullable().meta({ description: 'Open findings. Null if the site has never been read.' }),
    read_at: time.nullable().meta({ description: 'The latest try if that read a part, else the last whole read.' }),
    tried_at: time,
    job_id: z.guid().nullable().meta({ description: 'The scan that tried last.' }),
  })
  .meta({ id: 'SiteStanding' });

const SORT_KEYS = {
  // As for customers: only a finding that is known to be critical outranks what could not be read.
  severity: [
    severityRank('counts', ['critical']),
    sql`state in ('unread', 'partial', 'outdated')`,
    severityRank('counts'),
    sql`state <> 'skipped'`,
  ],
  site: [sql`lower(coalesce(title, site_url))`],
  state: [sql`array_position(${SITE_STATES}::text[], state)`],
  read_at: [sql`coalesce(read_at, '-infinity')`],
};

export const listSiteStandings = defineUseCase({
  access: 'viewer',
  input: byId.extend({
    q: searchText,
    state: someOf(SITE_STATES).optional(),
    ...sortedPageFields(['severity', 'site', 'state', 'read_at'], 'desc'),
  }),
  output: pageOf(siteStandingSchema),
  async run(context, { id, q, state, sort, ...request }) {
    const { db } = context;
    await findTenant(context, id);
    const sites = db
      .selectFrom('coverage')
      .select(['key as id', 'address as site_url', 'title', 'message', 'tried_at', 'job_id', 'fact_set_id'])
      .select([siteState().as('state'), siteReadAt.as('read_at')])
      .where((eb) => eb.and({ tenant_profile_id: id, kind: 'site' }));
    const standings = db
      .selectFrom(sites.as('site'))
      .leftJoinLateral(
        (eb) =>
          eb
            .selectFrom('findings')
            .select(totalBySeverity(sql`1`).as('counts'))
            .whereRef('findings.fact_set_id', '=', 'site.fact_set_id')
            .where('findings.state', '=', 'open')
            .as('found'),
        (join) => join.onTrue(),
      )
      .selectAll()
      .$narrowType<{ counts: NotNull }>()
      .where(matchesWords(q, ['site_url', 'title', 'message']))
      .$if(state !== undefined, (query) => query.where('site.state', 'in', state ?? []));
    const page = await paginate(standings, [...SORT_KEYS[sort], sql`id`], request);
    return { ...page, items: page.items.map((site) => ({ ...site, open: site.fact_set_id ? site.counts : null })) };
  },
});
