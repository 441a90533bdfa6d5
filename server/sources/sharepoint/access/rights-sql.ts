import { type RawBuilder, sql } from 'kysely';
import { ADD_EDIT_OR_DELETE_ITEMS, MANAGE_PERMISSIONS } from '../deviations/roles';

/** Site admins stand above every role. */
export const SITE_ADMIN = { name: 'Site admin', rank: 1000 };

/** For a stale grant of a role that the site no longer has. */
export const UNKNOWN_ROLE = 'Unknown role';

/**
 * Managing permissions first, then changing items, then the number of permissions. So a role outranks any that it
 * contains. As numbers, Restricted View would beat Design.
 */
export function rankOfMask(column: string) {
  const low = sql`mod(${sql.ref(column)}::numeric, 4294967296)::bigint`;
  const high = sql`div(${sql.ref(column)}::numeric, 4294967296)::bigint`;
  return sql<number>`(200 * sign(${low} & ${String(MANAGE_PERMISSIONS)}::bigint)
    + 100 * sign(${low} & ${String(ADD_EDIT_OR_DELETE_ITEMS)}::bigint)
    + bit_count(${low}::bit(32)) + bit_count(${high}::bit(32)))::integer`;
}

/** The roles of the sites in `site`, ranked by their masks. */
export const rankedRoles = sql`(
  select role.fact_set_id as set_id, role.key, role.english_name as name, ${rankOfMask('role.mask')} as rank
  from site join sharepoint_roles as role on role.fact_set_id = site.id and role.until_version is null
)`;

/** What merging needs of a row. */
export interface Mergeable {
  id: string;
  object_url: string;
  role_name: string;
  rank: number;
  /** The same for all rows that come by one route. */
  route_key: string;
  stale: boolean;
}

export type Merged<Row> = Row & {
  merged: { places: number; routes: number; role_names: string[]; stale: boolean } | null;
};

/** With `by`, one row for each value of that column: the one with the highest rights, nearest to the root. */
export function mergeRows<Row extends Mergeable>(rows: RawBuilder<Row>, by: (keyof Row & string) | false) {
  if (!by) return sql<Merged<Row>>`select *, null::jsonb as merged from (${rows}) as single`;
  const group = sql.ref(by);
  return sql<Merged<Row>>`
    with single as materialized (${rows}),
    total as (
      select ${group}, jsonb_build_object('places', count(distinct object_url collate "C"),
        'routes', count(distinct route_key collate "C"), 'role_names', array_agg(distinct role_name),
        'stale', bool_or(stale)) as merged
      from single group by ${group}
    ),
    highest as (
      select distinct on (${group}) * from single order by ${group}, rank desc, length(object_url), id collate "C"
    )
    select highest.*, total.merged from highest join total using (${group})`;
}

/** A merged row is stale if any of its rows is. */
export const withMergedStale = <Row extends Merged<Mergeable>>(row: Row) => ({
  ...row,
  stale: row.merged?.stale ?? row.stale,
});
