import { sql } from 'kysely';
import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { pageOf, paginate, sortedPageFields } from '../paging';
import { flag } from '../schemas';
import { matchesWords, searchText } from '../text-search';
import { describeTenants } from './describe-tenants';
import { tenantSchema } from './schemas';
import { selectTenants } from './tenant-queries';
import { hasSightProblem, needsAttention, riskRank } from './tenant-ranking';

const SORT_KEYS = { name: sql`lower(profile.name)`, created_at: sql`profile.created_at`, risk: riskRank };

export const listTenants = defineUseCase({
  access: 'viewer',
  input: z.strictObject({
    q: searchText,
    needs_attention: flag.default(false).meta({
      description:
        'Only those with a critical deviation, unread sites or users, a failed scan or none, or no lasting certificate.',
    }),
    sight_problem: flag.default(false).meta({ description: 'The same, but critical deviations do not count.' }),
    // Descending by risk is worst first.
    ...sortedPageFields(['name', 'created_at', 'risk'], 'asc'),
  }),
  output: pageOf(tenantSchema),
  async run(context, { q, needs_attention, sight_problem, sort, ...request }) {
    let tenants = selectTenants(context).where(matchesWords(q, ['profile.name', 'tenant_id', 'sharepoint_hosts']));
    if (needs_attention) tenants = tenants.where(needsAttention());
    if (sight_problem) tenants = tenants.where(hasSightProblem());
    const page = await paginate(tenants, [SORT_KEYS[sort], sql`profile.id`], request);
    return { ...page, items: await describeTenants(context.db, page.items) };
  },
});
