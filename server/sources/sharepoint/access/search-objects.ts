import { sql } from 'kysely';
import { z } from 'zod';
import { defineUseCase } from '@/server/access/use-case';
import { pageFields, pageOf, paginate } from '@/server/paging';
import { byId, someOf } from '@/server/schemas';
import { findTenant } from '@/server/tenants/tenant-queries';
import { matchesWords, searchText } from '@/server/text-search';
import { OBJECT_TYPES } from '../vocabulary';
import { currentSites } from './current-sites';
import { placeFields, staleFlag } from './schemas';

const storedObjectSchema = z
  .object({ id: z.guid(), ...placeFields, inherits: z.boolean(), stale: staleFlag })
  .meta({ id: 'StoredObject' });

// Sites first, and files last.
const ORDER = [sql`object.type`, sql`lower(object.url) collate "C"`, sql`object.id`];

/** Finds webs, lists, and the items that have permissions of their own. Other items are not stored. */
export const searchObjects = defineUseCase({
  access: 'viewer',
  input: byId.extend({ q: searchText, object_type: someOf(['site', ...OBJECT_TYPES]).optional(), ...pageFields }),
  output: pageOf(storedObjectSchema),
  async run(context, { id, q, object_type, ...request }) {
    await findTenant(context, id);
    let objects = context.db
      .selectFrom(currentSites({ tenantId: id }).as('site'))
      .innerJoin('sharepoint_objects as object', 'object.fact_set_id', 'site.id')
      .select([
        'object.id',
        'site.url as site_url',
        'site.title as site_title',
        'object.url as object_url',
        'object.type as object_type',
        sql<boolean>`object.grants is null`.as('inherits'),
        sql<boolean>`object.stale or site.outdated`.as('stale'),
      ])
      .where('object.until_version', 'is', null)
      .where(matchesWords(q, ['object.url', 'object.title']));
    if (object_type) objects = objects.where('object.type', 'in', object_type);
    return paginate(objects, ORDER, { ...request, order: 'asc' });
  },
});
