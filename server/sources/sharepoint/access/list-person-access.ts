import { sql } from 'kysely';
import { defineUseCase } from '@/server/access/use-case';
import { pageOf, paginate, sortedPageFields } from '@/server/paging';
import { findTenant } from '@/server/tenants/tenant-queries';
import { findPerson } from './find-person';
import { describeSight } from './gaps';
import { PERSON_ROW_ORDER, personQuestion, selectPersonRows } from './person-rows';
import { withMergedStale } from './rights-sql';
import { personAccessSchema, personSchema, sightSchema } from './schemas';

const SORT_KEYS = { object_url: [], rights: [sql`-rank`], route: [sql`route`] };

export const listPersonAccess = defineUseCase({
  access: 'viewer',
  // Ascending by rights is highest first.
  input: personQuestion.extend(sortedPageFields(['object_url', 'rights', 'route'], 'asc')),
  output: pageOf(personAccessSchema).extend({ person: personSchema, coverage: sightSchema }),
  async run(context, { id, user, site_url: siteUrl, sort, ...request }) {
    const { db } = context;
    const tenant = await findTenant(context, id);
    const person = await findPerson(db, id, user);
    const rows = selectPersonRows(db, { tenantId: id, siteUrl }, person, request);
    const [page, coverage] = await Promise.all([
      paginate(rows, [...SORT_KEYS[sort], ...PERSON_ROW_ORDER], request),
      describeSight(db, tenant, { siteUrl }),
    ]);
    return { ...page, items: page.items.map(withMergedStale), person, coverage };
  },
});
