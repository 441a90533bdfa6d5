import { defineUseCase } from '@/server/access/use-case';
import { pageFields, pageOf, paginate } from '@/server/paging';
import { byId } from '@/server/schemas';
import { findTenant } from '@/server/tenants/tenant-queries';
import { siteFilter } from '../results/deviation-queries';
import { findObject } from './find-object';
import { GAP_ORDER, selectGaps } from './gaps';
import { objectAddress } from './object-address';
import { accessGapSchema } from './schemas';

export const listAccessGaps = defineUseCase({
  access: 'viewer',
  input: byId.extend({ site_url: siteFilter, object: objectAddress.optional(), ...pageFields }),
  output: pageOf(accessGapSchema),
  async run(context, { id, site_url, object, ...request }) {
    const tenant = await findTenant(context, id);
    const found = object && (await findObject(context.db, id, object));
    const scope = found ? { siteUrl: found.site.url, objectUrl: found.url } : { siteUrl: site_url };
    return paginate(selectGaps(context.db, tenant, scope), GAP_ORDER, { ...request, order: 'asc' });
  },
});
