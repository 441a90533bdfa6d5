import { sql } from 'kysely';
import { visibleTo } from '../access/actor';
import { defineUseCase } from '../access/use-case';
import { pageOf, paginate, sortedPageFields } from '../paging';
import { byId, someOf } from '../schemas';
import { describeFix } from './fix-queries';
import { fixItemSchema, type Impact, type Snapshot } from './schemas';
import { type FixAction, ITEM_STATES } from './vocabulary';

export const listFixItems = defineUseCase({
  access: 'viewer',
  input: byId.extend({ state: someOf(ITEM_STATES).optional(), ...sortedPageFields(['position'], 'asc') }),
  output: pageOf(fixItemSchema),
  async run(context, { id, state, ...request }) {
    await describeFix(context, id);
    let items = context.db
      .selectFrom('fix_items as item')
      .innerJoin('tenant_profiles as profile', 'profile.id', 'item.tenant_profile_id')
      .select(['item.id', 'tenant_profile_id', 'profile.name as tenant_name', 'finding_id', 'subject', 'summary'])
      .select(['action', 'state', 'reason', 'impact', 'before', 'after', 'scan_job_id', 'finished_at'])
      .where('fix_id', '=', id)
      .where(visibleTo(context.actor, 'tenant_profile_id'))
      .$narrowType<{
        action: FixAction | null;
        impact: Impact | null;
        before: Snapshot | null;
        after: Snapshot | null;
      }>();
    if (state) items = items.where('state', 'in', state);
    return paginate(items, [sql`position`], request);
  },
});
