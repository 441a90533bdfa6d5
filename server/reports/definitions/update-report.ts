import { defineUseCase } from '@/server/access/use-case';
import { recordAudit } from '@/server/audit/record-audit';
import { now } from '@/server/clock';
import { invalidField } from '@/server/errors';
import { byId } from '@/server/schemas';
import { installationTimeZone } from '@/server/settings/time-zone';
import { choose } from './choices';
import { audienceIn, holdAudience, storeSeveral, widens } from './customers';
import { describeReport } from './describe-reports';
import { warnOfOutsiders } from './outside-recipients';
import { auditedFields, loadReport, lockReport } from './report-queries';
import { reportFields, reportSchema } from './schemas';

export const updateReport = defineUseCase({
  access: 'reporter',
  input: reportFields.extend(byId.shape),
  output: reportSchema,
  run: ({ db, actor }, { id, ...fields }) =>
    db.transaction().execute(async (trx) => {
      const asked = audienceIn(fields);
      if (asked) await holdAudience(trx, actor, asked);
      const before = await lockReport(trx, actor, id);
      const audience = asked ?? before;
      if (audience.scope === 'all' && fields.all_customers === false)
        throw invalidField('tenant_profile_ids', 'Name the customers that this report is about from now on.');
      // Its recipients and its earlier files belong to the customer that it was made for.
      if (audience.tenant_profile_id !== before.tenant_profile_id)
        throw invalidField(
          'tenant_profile_id',
          'A report stays with the customer that it was made for. Make a copy or a new one.',
        );

      const columns = choose(before, fields, await installationTimeZone(trx));
      const { schedule_recipients, schedule_enabled, confirm_outside_recipients: confirmed } = fields;
      const earlier = widens(before, audience) ? [] : before.confirmed_outsiders;
      const isAboutSending = asked || schedule_recipients || schedule_enabled || confirmed;
      const confirmed_outsiders = isAboutSending
        ? await warnOfOutsiders(trx, audience, columns.schedule_recipients, confirmed, earlier)
        : earlier;

      await trx
        .updateTable('reports')
        .set({ ...columns, confirmed_outsiders, name: fields.name, scope: audience.scope, updated_at: now() })
        .where('id', '=', id)
        .execute();
      if (asked) await storeSeveral(trx, id, asked);
      await recordAudit(trx, actor, {
        action: 'report.updated',
        subjectId: id,
        tenantProfileId: before.tenant_profile_id,
        before: auditedFields(before),
        after: auditedFields(await loadReport(trx, actor, id)),
      });
      return describeReport({ db: trx, actor }, id);
    }),
});
