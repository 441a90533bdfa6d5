import type { Database } from '@/db/connect';
import { currentSites } from './current-sites';

/** A principal gets a new row with each change. An id from before still leads to it, so addresses keep working. */
export const findCurrentPrincipal = (db: Database, tenantId: string, id: string) =>
  db
    .selectFrom('sharepoint_principals as asked')
    .innerJoin(currentSites({ tenantId }).as('site'), 'site.id', 'asked.fact_set_id')
    .innerJoin('sharepoint_principals as principal', (join) =>
      join
        .onRef('principal.fact_set_id', '=', 'asked.fact_set_id')
        .onRef('principal.key', '=', 'asked.key')
        .on('principal.until_version', 'is', null),
    )
    .select(['principal.id', 'principal.key', 'principal.name', 'site.id as site_id', 'site.outdated'])
    .where('asked.id', '=', id)
    .executeTakeFirst();
