import { type RawBuilder, sql } from 'kysely';
import type { Database } from '@/db/connect';

/** The sites that a question is about: all of a customer's, or some. */
export interface SiteScope {
  tenantId: string;
  /** In lower case. */
  siteUrl?: string;
  siteIds?: string[];
}

export interface CurrentSite {
  id: string;
  url: string;
  title: string | null;
  read_at: Date;
  /** The latest scan did not read it, so all of its facts are from before. */
  outdated: boolean;
}

/** The sites of which facts are stored, and that are not known to be gone. */
export const currentSites = ({ tenantId, siteUrl, siteIds }: SiteScope) => sql<CurrentSite>`(
  select facts.id, facts.label as url, coverage.title, facts.read_at,
    coalesce(coverage.status not in ('completed', 'partial'), true) as outdated
  from fact_sets as facts
  left join coverage on coverage.fact_set_id = facts.id
  where facts.owner_id = ${tenantId} and facts.source = 'sharepoint' and facts.kind = 'site' and facts.gone_at is null
    ${siteUrl ? sql`and lower(facts.label) = lower(${siteUrl})` : sql``}
    ${siteIds ? sql`and facts.id = any(${siteIds}::uuid[])` : sql``}
)`;

export const selectSites = (db: Database, scope: SiteScope) =>
  db.selectFrom(currentSites(scope).as('site')).selectAll('site');

/** A query in plain SQL, as one that can be filtered and paged. */
export const selectRows = <Row>(db: Database, rows: RawBuilder<Row>) =>
  db.selectFrom(sql<Row>`(${rows})`.as('row')).selectAll();
