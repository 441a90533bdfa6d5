import { sql } from 'kysely';
import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { pageOf, paginate, sortedPageFields } from '../paging';
import { matchesWords, searchText } from '../text-search';
import { tenantSchema } from './schemas';
import { describeTenants, selectTenants } from './tenant-queries';

const SORT_KEYS = { name: sql`lower(profile.name)`, created_at: sql`profile.created_at` };

export const listTenants = defineUseCase({
  access: 'viewer',
  input: z.strictObject({ q: searchText, ...sortedPageFields(['name', 'created_at'], 'asc') }),
  output: pageOf(tenantSchema),
  async run(context, { q, sort, ...request }) {
    const tenants = selectTenants(context).where(matchesWords(q, ['profile.name', 'tenant_id', 'sharepoint_hosts']));
    const page = await paginate(tenants, [SORT_KEYS[sort], sql`profile.id`], request);
    return { ...page, items: await describeTenants(context.db, page.items) };
  },
});
