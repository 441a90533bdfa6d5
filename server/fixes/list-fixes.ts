import { sql } from 'kysely';
import { z } from 'zod';
import { visibleTo } from '../access/actor';
import { defineUseCase } from '../access/use-case';
import { pageOf, paginate, sortedPageFields } from '../paging';
import { guid } from '../schemas';
import { describeFixes } from './fix-queries';
import { fixSchema } from './schemas';

export const listFixes = defineUseCase({
  access: 'viewer',
  input: z.strictObject({
    tenant_profile_id: guid.optional(),
    finding_id: guid.optional(),
    ...sortedPageFields(['created_at'], 'desc'),
  }),
  output: pageOf(fixSchema),
  async run(context, { tenant_profile_id, finding_id, ...request }) {
    const { db, actor } = context;
    let items = db.selectFrom('fix_items').select('fix_id').where(visibleTo(actor, 'tenant_profile_id'));
    if (tenant_profile_id) items = items.where('tenant_profile_id', '=', tenant_profile_id);
    if (finding_id) items = items.where('finding_id', '=', finding_id);
    const fixes = db.selectFrom('fixes').select('id').where('id', 'in', items);
    const page = await paginate(fixes, [sql`created_at`, sql`id`], request);
    const ids = page.items.map(({ id }) => id);
    return { ...page, items: await describeFixes(context, ids) };
  },
});
