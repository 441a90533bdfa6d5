import { sql } from 'kysely';
import { z } from 'zod';
import type { Database } from '@/db/connect';
import { defineUseCase } from '@/server/access/use-case';
import { pageOf, paginate, sortedPageFields } from '@/server/paging';
import { count } from '@/server/schemas';
import { findTenant } from '@/server/tenants/tenant-queries';
import { findUserDirectory } from '../directory/users';
import { type FoundObject, findObject } from './find-object';
import { describeSight } from './gaps';
import { describeHolder, expansionFields, HOLDER_ORDER, objectQuestion, selectHolderRows } from './holder-rows';
import { holderSchema, placeFields, placeType, sightSchema, staleFlag } from './schemas';

const objectSchema = z
  .object({
    ...placeFields,
    object_type: placeType.nullable().meta({ description: 'Null if nothing is stored at this address.' }),
    inherits_from: z
      .object({ object_url: z.string(), object_type: placeType })
      .nullable()
      .meta({ description: 'The nearest ancestor with grants, which the answer comes from.' }),
    outside_lists: z.boolean().meta({ description: 'The address lies in no list or library that was read.' }),
    unique_below: count.meta({ description: 'Objects below it that have permissions of their own.' }),
    stale: staleFlag,
  })
  .meta({ id: 'AskedObject' });

async function describeObject(db: Database, { site, url, stored, nearest, source, stale }: FoundObject) {
  const { below } = await db
    .selectFrom('sharepoint_objects')
    .select(sql<number>`count(*)::integer`.as('below'))
    .where('fact_set_id', '=', site.id)
    .where('until_version', 'is', null)
    .where('grants', 'is not', null)
    .where(sql<boolean>`lower(url) ^@ lower(${`${url}/`})`)
    .executeTakeFirstOrThrow();
  return {
    site_url: site.url,
    site_title: site.title,
    object_url: url,
    object_type: stored?.type ?? null,
    inherits_from: source === stored ? null : { object_url: source.url, object_type: source.type },
    outside_lists: !stored && (nearest.type === 'site' || nearest.type === 'subsite'),
    unique_below: below,
    stale,
  };
}

export const listObjectAccess = defineUseCase({
  access: 'viewer',
  // Ascending by rights is highest first.
  input: objectQuestion.extend({ ...expansionFields, ...sortedPageFields(['rights', 'name'], 'asc') }),
  output: pageOf(holderSchema).extend({ object: objectSchema, coverage: sightSchema }),
  async run(context, { id, object: address, sort, ...request }) {
    const { db } = context;
    const tenant = await findTenant(context, id);
    const [found, directory] = await Promise.all([findObject(db, id, address), findUserDirectory(db, id)]);
    const [page, object, coverage] = await Promise.all([
      paginate(selectHolderRows(db, id, found, directory, request), HOLDER_ORDER[sort], request),
      describeObject(db, found),
      describeSight(db, tenant, { siteUrl: found.site.url, objectUrl: found.url }),
    ]);
    return { ...page, items: page.items.map(describeHolder), object, coverage };
  },
});
