import { sql } from 'kysely';
import { z } from 'zod';
import { defineUseCase } from '@/server/access/use-case';
import { notFound } from '@/server/errors';
import { FINDING_STATES } from '@/server/findings/vocabulary';
import { RISKS } from '@/server/scans/vocabulary';
import { byId, guid } from '@/server/schemas';
import { findTenant } from '@/server/tenants/tenant-queries';
import { findCurrentPrincipal } from '../access/find-principal';
import { addedPermission } from '../checks/added-permission';
import { currentLinkSchema, describeLink, selectCurrentLinks, withObjects } from './current-links';

export const getSharingLink = defineUseCase({
  access: 'viewer',
  input: byId.extend({ link_id: guid }),
  output: currentLinkSchema.extend({
    finding: z
      .object({ id: z.guid(), state: z.enum(FINDING_STATES), severity: z.enum(RISKS) })
      .nullable()
      .meta({ description: 'Where the link can be accepted or deleted. Null while its check is switched off.' }),
  }),
  async run(context, { id, link_id }) {
    const { db } = context;
    await findTenant(context, id);
    const principal = await findCurrentPrincipal(db, id, link_id);
    const link =
      principal &&
      (await withObjects(selectCurrentLinks(db, { tenantId: id, siteIds: [principal.site_id] }, {}))
        .where('id', '=', principal.id)
        .executeTakeFirst());
    if (!link) throw notFound('sharing link');

    const finding = await db
      .selectFrom('findings')
      .select(['id', 'state', 'severity'])
      .where('fact_set_id', '=', principal.site_id)
      .where('check_id', '=', addedPermission.id)
      .where('state', '<>', 'resolved')
      .where(sql`detail ->> 'principal_key'`, '=', principal.key)
      .orderBy(sql`length(subject), id`)
      .executeTakeFirst();
    return { ...describeLink(link), finding: finding ?? null };
  },
});
