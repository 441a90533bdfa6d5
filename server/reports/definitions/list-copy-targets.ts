import { sql } from 'kysely';
import { z } from 'zod';
import { visibleTo } from '@/server/access/actor';
import { defineUseCase } from '@/server/access/use-case';
import { byId } from '@/server/schemas';
import { loadReport } from './report-queries';

const reportNames = sql<string[]>`array(
  select distinct name from reports where tenant_profile_id = customer.id order by 1
)`;

const copyTarget = z.object({
  id: z.guid(),
  name: z.string(),
  report_names: z.array(z.string()).meta({ description: 'Of the reports on this customer alone.' }),
});

/** Every other customer, unpaged so that all can be chosen at once, with the reports that it has already. */
export const listCopyTargets = defineUseCase({
  access: 'reporter',
  input: byId,
  output: z.object({ items: z.array(copyTarget) }),
  async run({ db, actor }, { id }) {
    const original = await loadReport(db, actor, id);
    const items = await db
      .selectFrom('tenant_profiles as customer')
      .select(['id', 'name', reportNames.as('report_names')])
      .where(visibleTo(actor, 'customer.id'))
      .where('id', 'is distinct from', original.tenant_profile_id)
      .orderBy((eb) => eb.fn('lower', ['name']))
      .orderBy('id')
      .execute();
    return { items };
  },
});
