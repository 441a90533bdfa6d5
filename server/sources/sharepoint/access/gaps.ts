import { sql } from 'kysely';
import type { z } from 'zod';
import type { Database } from '@/db/connect';
import type { TenantRow } from '@/server/tenants/tenant-queries';
import { currentSites, selectRows, selectSites } from './current-sites';
import type { accessGapSchema, sightSchema } from './schemas';
import { GAP_KINDS } from './vocabulary';

const GAPS_NAMED = 3;

/** Clearview's own reasons for which a site is a gap. Any other is a scan's message. */
export const SITE_REASONS = {
  unwatched: 'The latest scan of the tenant did not include this site.',
  notRead: 'The latest scan did not read this site.',
  unknown: 'The scans know of no site at this address.',
};

const REASONS = {
  selectedOnly: 'This customer is connected for selected sites only. Nothing is known of its other sites.',
  neverWhole: 'No scan of the whole tenant has ended, so it may have sites of which nothing is known.',
};

/** Narrows the gaps to one site's, or to those that bear on one address in it. */
export interface GapScope {
  siteUrl?: string;
  objectUrl?: string;
}

type Gap = z.input<typeof accessGapSchema>;

const tenantGaps = ({ id, name, selected_sites }: TenantRow) => sql`
  select 'tenant', ${name}, ${selected_sites ? REASONS.selectedOnly : REASONS.neverWhole}, null
  where ${selected_sites !== null} or not exists (
    select from scan_jobs where tenant_profile_id = ${id} and scope = 'tenant' and 'sharepoint' = any(sources)
      and status in ('completed', 'completed_with_errors'))`;

/** A mistyped address, or a site that is not among the selected ones, would otherwise pass for a site without rights. */
const unknownSite = ({ id }: TenantRow, siteUrl: string) => sql`
  select 'site', ${siteUrl}, ${SITE_REASONS.unknown}, null
  where not exists (select from site) and not exists (
    select from coverage where tenant_profile_id = ${id} and source = 'sharepoint' and lower(address) = lower(${siteUrl})
      and status not in ('completed', 'partial'))`;

/** What a customer's stored facts say nothing about, or nothing new. */
export function selectGaps(db: Database, tenant: TenantRow, { siteUrl, objectUrl }: GapScope = {}) {
  const rows = sql<Gap>`
    with site as ${currentSites({ tenantId: tenant.id, siteUrl })},
    gap (kind, subject, reason, read_at) as (
      select case status when 'skipped' then 'skipped' else 'site' end, address,
        coalesce(message, ${SITE_REASONS.notRead}), site.read_at
      from coverage left join site on site.id = coverage.fact_set_id
      where tenant_profile_id = ${tenant.id} and source = 'sharepoint' and status not in ('completed', 'partial')
        ${siteUrl ? sql`and lower(address) = lower(${siteUrl})` : sql``}
      union all
      select 'site', url, ${SITE_REASONS.unwatched}, read_at from site
      where not exists (select from coverage where fact_set_id = site.id)
      union all
      select case when part.address ^@ 'https://' then 'part' else 'group' end, part.address, part.reason, null
      from site join fact_sets as facts using (id), jsonb_to_recordset(facts.gaps) as part (address text, reason text)
      union all
      select 'directory', ${tenant.name}, gaps -> 0 ->> 'reason', null from fact_sets
      where owner_id = ${tenant.id} and source = 'directory' and kind = 'users' and gaps <> '[]'
      union all ${siteUrl ? unknownSite(tenant, siteUrl) : tenantGaps(tenant)}
    )
    select distinct md5(concat_ws('|', kind, subject, reason, read_at)) as id, * from gap
    ${objectUrl ? sql`where kind <> 'part' or lower(${objectUrl} || '/') ^@ lower(subject || '/')` : sql``}`;
  return selectRows(db, rows);
}

export const GAP_ORDER = [sql`array_position(${[...GAP_KINDS]}::text[], kind)`, sql`lower(subject)`, sql`id`];

/** How far an answer can be trusted. Every answer carries this, because unread is never clean. */
export async function describeSight(
  db: Database,
  tenant: TenantRow,
  scope: GapScope = {},
): Promise<z.input<typeof sightSchema>> {
  const [read, gaps] = await Promise.all([
    selectSites(db, { tenantId: tenant.id, siteUrl: scope.siteUrl })
      .clearSelect()
      .select([sql<number>`count(*)::integer`.as('sites'), sql<Date | null>`min(read_at)`.as('oldest_read_at')])
      .executeTakeFirstOrThrow(),
    selectGaps(db, tenant, scope)
      .select([
        sql<number>`(count(*) filter (where kind <> 'skipped') over ())::integer`.as('unread'),
        sql<number>`(count(*) filter (where kind = 'skipped') over ())::integer`.as('skipped'),
      ])
      .orderBy(sql.join(GAP_ORDER))
      .limit(GAPS_NAMED)
      .execute(),
  ]);
  return { ...read, unread: gaps[0]?.unread ?? 0, skipped: gaps[0]?.skipped ?? 0, gaps };
}
