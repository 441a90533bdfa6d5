import { sql } from 'kysely';
import type { Database } from '@/db/connect';
import { heldAt } from '@/server/facts/versions';

export const linkKind = sql<string>`principal.link ->> 'kind'`;

/** The links that a job found in use. */
export const selectLinks = (db: Database, jobId: string) =>
  db
    .selectFrom('scan_targets as target')
    .innerJoin('sharepoint_principals as principal', (join) =>
      join
        .onRef('principal.fact_set_id', '=', 'target.fact_set_id')
        .on(heldAt('principal', sql.ref('target.fact_version'))),
    )
    .where('target.job_id', '=', jobId)
    .where('principal.stale', '=', false)
    .where('principal.link', 'is not', null);

export const countLinksByKind = (db: Database, jobId: string) =>
  selectLinks(db, jobId)
    .select([linkKind.as('kind'), sql<number>`count(*)::integer`.as('count')])
    .groupBy(linkKind)
    .orderBy(linkKind)
    .execute();

export const latestLinkRefresh = (db: Database, jobId: string) =>
  db
    .selectFrom('link_refreshes')
    .selectAll()
    .where('job_id', '=', jobId)
    .orderBy('created_at', 'desc')
    .executeTakeFirst();
