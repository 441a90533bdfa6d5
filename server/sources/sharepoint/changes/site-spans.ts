import { sql } from 'kysely';
import type { Database } from '@/db/connect';
import { SITE_FACT_TABLES } from '../collect/stage';
import type { Comparison, Side } from './comparison';
import type { Span } from './history';

/** A set's version rises with every row that begins or ends, so the rows tell which version held when. */
function versionAt({ scan_id, knownAt }: Side) {
  const inEachTable = SITE_FACT_TABLES.map(
    (table) => sql`(
      select max(case when valid_until <= ${knownAt} then until_version else from_version end)
      from ${sql.table(table)} where fact_set_id = fact_sets.id and valid_from <= ${knownAt}
    )`,
  );
  return sql<number>`coalesce(
    (select max(fact_version) from scan_targets where job_id = ${scan_id} and fact_set_id = fact_sets.id),
    greatest(${sql.join(inEachTable)}),
    0
  )`;
}

export const selectSiteSets = (db: Database, { customer, siteKey }: Comparison) =>
  db
    .selectFrom('fact_sets')
    .where((eb) => eb.and({ owner_id: customer.id, source: 'sharepoint', kind: 'site' }))
    .$if(siteKey !== undefined, (sets) => sets.where(sql`lower(label)`, '=', sql`lower(${siteKey})`));

/** The sites of which something differs between the two sides. Version 0 is a site that had never been read. */
export async function findSiteSpans(db: Database, comparison: Comparison): Promise<Span[]> {
  const spans = await selectSiteSets(db, comparison)
    .select(['id as setId', versionAt(comparison.from).as('from'), versionAt(comparison.to).as('to')])
    .execute();
  return spans.filter(({ from, to }) => from < to);
}
