import { defineUseCase } from '@/server/access/use-case';
import { recordAudit } from '@/server/audit/record-audit';
import { byId, nothing } from '@/server/schemas';
import { deleteRunsOfReport } from '../runs/delete-runs';
import { auditedFields, lockReport } from './report-queries';

/** Its files and history go too, and a mail that is still waiting is not sent. */
export const deleteReport = defineUseCase({
  access: 'reporter',
  input: byId,
  output: nothing,
  run: ({ db, actor }, { id }) =>
    db.transaction().execute(async (trx) => {
      const report = await lockReport(trx, actor, id);
      await deleteRunsOfReport(trx, id);
      await trx.deleteFrom('reports').where('id', '=', id).execute();
      await recordAudit(trx, actor, {
        action: 'report.deleted',
        subjectId: id,
        tenantProfileId: report.tenant_profile_id,
        before: auditedFields(report),
      });
    }),
});
