import { z } from 'zod';
import { defineUseCase } from '@/server/access/use-case';
import { byId } from '@/server/schemas';
import { installationTimeZone } from '@/server/settings/time-zone';
import { choose } from './choices';
import { insertReport } from './create-report';
import { holdVisibleCustomers } from './customers';
import { describeReports } from './describe-reports';
import { loadReport, selectReports } from './report-queries';
import { customerIds, reportFields, reportSchema } from './schemas';

/** Gives each customer a report of its own. A copy has no recipients, and its schedule is off. */
export const copyReport = defineUseCase({
  access: 'reporter',
  input: byId.extend({
    tenant_profile_ids: customerIds(1, 'Choose at least one customer.'),
    ...reportFields.pick({ name: true, email_body_template: true }).shape,
  }),
  output: z.object({ items: z.array(reportSchema) }),
  run: ({ db, actor }, { id, tenant_profile_ids, name, email_body_template }) =>
    db.transaction().execute(async (trx) => {
      const original = await loadReport(trx, actor, id);
      await holdVisibleCustomers(trx, actor, tenant_profile_ids);
      const changes = { email_body_template, schedule_enabled: false, schedule_recipients: [] };
      const columns = { ...choose(original, changes, await installationTimeZone(trx)), name: name ?? original.name };
      const ids: string[] = [];
      for (const tenant_profile_id of tenant_profile_ids)
        ids.push(
          await insertReport(trx, actor, { scope: 'one', tenant_profile_id, tenant_profile_ids: null }, columns),
        );
      const copies = await selectReports(trx, actor).where('id', 'in', ids).execute();
      return { items: await describeReports({ db: trx, actor }, copies) };
    }),
});
