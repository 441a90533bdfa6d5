import { defineUseCase } from '@/server/access/use-case';
import { pageFields, pageOf, pageOfArray } from '@/server/paging';
import { resolveComparison } from './comparison';
import { comparisonInput, unreadSiteSchema } from './schemas';
import { findUnreadSites } from './unread-sites';

export const listUnreadSites = defineUseCase({
  access: 'viewer',
  input: comparisonInput.extend(pageFields),
  output: pageOf(unreadSiteSchema),
  run: async (context, input) =>
    pageOfArray(await findUnreadSites(context.db, await resolveComparison(context, input)), input),
});
