import { defineUseCase } from '@/server/access/use-case';
import { pageOf, paginate, sortedPageFields } from '@/server/paging';
import { findTenant } from '@/server/tenants/tenant-queries';
import { describeSight } from '../access/gaps';
import { sightSchema } from '../access/schemas';
import {
  currentLinkSchema,
  describeLink,
  LINK_ORDER,
  linkFiltersOf,
  linkQuestion,
  selectCurrentLinks,
  withObjects,
} from './current-links';

export const listSharingLinks = defineUseCase({
  access: 'viewer',
  input: linkQuestion.extend(sortedPageFields(['audience', 'expires_at', 'site_url'], 'asc')),
  output: pageOf(currentLinkSchema).extend({ coverage: sightSchema }),
  async run(context, question) {
    const { db } = context;
    const { id, site_url: siteUrl, sort } = question;
    const tenant = await findTenant(context, id);
    const links = selectCurrentLinks(db, { tenantId: id, siteUrl }, await linkFiltersOf(db, question));
    const [page, coverage] = await Promise.all([
      paginate(withObjects(links), LINK_ORDER[sort], question),
      describeSight(db, tenant, { siteUrl }),
    ]);
    return { ...page, items: page.items.map(describeLink), coverage };
  },
});
