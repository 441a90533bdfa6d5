import { sql } from 'kysely';
import type { Database } from '@/db/connect';
import { heldBefore } from '@/server/facts/versions';
import type { SeverityCounts } from '@/server/reports/content/report-content';
import { RISKS, type Risk } from '@/server/scans/vocabulary';
import { type Mergeable, type Merged, mergeRows, rankOfMask } from '../access/rights-sql';
import type { ObjectType } from '../vocabulary';

export interface CountedSite {
  id: string;
  url: string;
  title: string | null;
  single: SeverityCounts;
  /** A principal's rows count as one, of their worst risk. */
  merged: SeverityCounts;
}

const byRisk = (amount: string, condition: string) =>
  sql`jsonb_build_object(${sql.join(
    RISKS.map(
      (risk) =>
        sql`${sql.lit(risk)}, coalesce(sum(${sql.raw(amount)}) filter (where risk = ${sql.lit(risk)} and ${sql.raw(condition)}), 0)`,
    ),
  )})`;

/** A customer's sites that had deviations just before that moment, under the names that they had then. */
export async function countDeviations(db: Database, tenantId: string, moment: Date) {
  const { rows } = await sql<CountedSite>`
    select site.id, root.url, root.title, counted.single, counted.merged
    from fact_sets as site,
    lateral (
      select ${byRisk('amount', 'true')} as single, ${byRisk('1', 'is_worst')} as merged
      from (
        select risk, count(*) as amount, risk = max(risk) over (partition by principal_key) as is_worst
        from sharepoint_deviations as deviation
        where fact_set_id = site.id and ${heldBefore('deviation', moment)} group by principal_key, risk
      ) as held having count(*) > 0
    ) as counted,
    lateral (
      select url, title from sharepoint_objects as object
      where fact_set_id = site.id and type = 'site' and ${heldBefore('object', moment)} limit 1
    ) as root
    where site.owner_id = ${tenantId} and site.source = 'sharepoint' and site.kind = 'site'
    order by lower(root.url) collate "C", site.id`.execute(db);
  return rows;
}

interface Deviation extends Mergeable {
  object_type: ObjectType;
  principal_key: string;
  principal_name: string;
  principal_login: string;
  folded_count: number;
  risk: Risk;
  /** How many deviations the row stands for. */
  row_count: number;
}

export type DeviationRow = Merged<Deviation>;

/** The worst rows of one site. Merged, a principal has one: that of its highest rights. */
export async function loadDeviations(db: Database, siteId: string, moment: Date, merge: boolean, limit: number) {
  const totals = merge
    ? sql`max(risk) over principal as risk, (count(*) over principal)::integer as row_count`
    : sql`risk, 1 as row_count`;
  const single = sql<Deviation>`
    select key as id, object_url, object_type, principal_key, principal_key as route_key, principal_name,
      principal_login, role_name, ${rankOfMask('role_mask')} as rank, folded_count, stale, ${totals}
    from sharepoint_deviations as deviation where fact_set_id = ${siteId} and ${heldBefore('deviation', moment)}
    window principal as (partition by principal_key)`;
  const { rows } = await sql<DeviationRow>`
    select * from (${mergeRows(single, merge && 'principal_key')}) as row
    order by risk desc, lower(object_url) collate "C", lower(principal_name), id collate "C" limit ${limit}`.execute(
    db,
  );
  return rows;
}

/** The groups whose members were unknown just before that moment, wherever in a site they had rights. */
export async function namesOfUnreadGroups(db: Database, tenantId: string, moment: Date) {
  const { rows } = await sql<{ name: string }>`
    select distinct principal.name
    from fact_sets as site join sharepoint_principals as principal on principal.fact_set_id = site.id
    where site.owner_id = ${tenantId} and site.source = 'sharepoint' and site.kind = 'site'
      and principal.directory_state = 'unread' and ${heldBefore('principal', moment)}
    order by 1`.execute(db);
  return rows.map(({ name }) => name);
}
