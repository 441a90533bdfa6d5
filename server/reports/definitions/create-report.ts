import type { Transaction } from '@/db/connect';
import type { Actor } from '@/server/access/actor';
import { defineUseCase } from '@/server/access/use-case';
import { recordAudit } from '@/server/audit/record-audit';
import { now } from '@/server/clock';
import { invalidField } from '@/server/errors';
import { installationTimeZone } from '@/server/settings/time-zone';
import { choose, NEW_REPORT } from './choices';
import { type Audience, audienceIn, holdAudience, storeSeveral } from './customers';
import { describeReport } from './describe-reports';
import { warnOfOutsiders } from './outside-recipients';
import { auditedFields, loadReport } from './report-queries';
import { reportFields, reportSchema } from './schemas';

export async function insertReport(
  trx: Transaction,
  actor: Actor,
  audience: Audience,
  columns: ReturnType<typeof choose> & { name: string; confirmed_outsiders?: string[] },
) {
  const { scope, tenant_profile_id } = audience;
  const { id } = await trx
    .insertInto('reports')
    .values({ ...columns, scope, tenant_profile_id, created_at: now(), updated_at: now() })
    .returning('id')
    .executeTakeFirstOrThrow();
  await storeSeveral(trx, id, audience);
  const after = auditedFields(await loadReport(trx, actor, id));
  await recordAudit(trx, actor, { action: 'report.created', subjectId: id, tenantProfileId: tenant_profile_id, after });
  return id;
}

export const createReport = defineUseCase({
  access: 'reporter',
  input: reportFields.required({ name: true }),
  output: reportSchema,
  run: ({ db, actor }, fields) =>
    db.transaction().execute(async (trx) => {
      const audience = audienceIn(fields);
      if (!audience) throw invalidField('tenant_profile_id', 'Choose the customer that this report is about.');
      await holdAudience(trx, actor, audience);
      const columns = choose(NEW_REPORT, fields, await installationTimeZone(trx));
      const { name, confirm_outside_recipients: confirmed } = fields;
      const confirmed_outsiders = await warnOfOutsiders(trx, audience, columns.schedule_recipients, confirmed);
      const id = await insertReport(trx, actor, audience, { ...columns, name, confirmed_outsiders });
      return describeReport({ db: trx, actor }, id);
    }),
});
