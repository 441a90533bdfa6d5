import { type RawBuilder, sql } from 'kysely';
import type { Database } from '@/db/connect';
import { now } from '../clock';
import type { Detail } from './check';
import type { Finding } from './life-cycle';

/** Keeps what is overwritten in a finding and is in none of its events, for reports on the past. */

/** Steps of a `with`, for the statement that stores the findings in `incoming`. They see the findings as they were. */
export const keepWhatChanges = (incoming: RawBuilder<unknown>) => sql`
  overwritten as (
    select stored.*, stored.digest <> next.digest as reworded, stored.rechecked <> next.rechecked as turned,
      ${now()}::timestamptz as valid_until
    from ${incoming} as next, lateral (select * from findings where id = next.id limit 1) as stored
  ), descriptions as (
    insert into past_descriptions (finding_id, valid_until, subject, place, place_title, summary, detail)
    select id, valid_until, subject, place, place_title, summary, detail from overwritten where reworded
  ), rechecks as (
    insert into past_rechecks (finding_id, valid_until, rechecked)
    select id, valid_until, rechecked from overwritten where turned
  )`;

export type Description = Pick<
  Finding,
  'id' | 'source' | 'check_id' | 'key' | 'subject' | 'place' | 'place_title' | 'summary' | 'rechecked'
> & { detail: Detail };

/** What these findings said just before a moment, by id. */
export async function descriptionsAt(db: Database, ids: string[], moment: Date) {
  const heldThen = sql`finding_id = finding.id and valid_until >= ${moment} order by id limit 1`;
  const asThen = ['subject', 'place', 'place_title', 'summary', 'detail'].map(
    (column) =>
      sql`case when past.id is null then ${sql.ref(`finding.${column}`)} else ${sql.ref(`past.${column}`)} end
        as ${sql.ref(column)}`,
  );
  const { rows } = await sql<Description>`
    select finding.id, source, check_id, key, ${sql.join(asThen)},
      coalesce((select rechecked from past_rechecks where ${heldThen}), finding.rechecked) as rechecked
    from unnest(${[...new Set(ids)]}::uuid[]) as wanted (id)
    cross join lateral (select * from findings where id = wanted.id limit 1) as finding
    left join lateral (select * from past_descriptions where ${heldThen}) as past on true`.execute(db);
  return new Map(rows.map((row) => [row.id, row]));
}
