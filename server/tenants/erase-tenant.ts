import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { invalidField } from '../errors';
import { deleteUnreachableFacts } from '../facts/delete-unreachable-facts';
import { deleteRunsAbout } from '../reports/runs/delete-runs';
import { byId, line, nothing } from '../schemas';
import { stopWorkFor } from './stop-work';
import { lockTenant } from './tenant-queries';

/** Deletes the customer with all its scans and facts. The audit log keeps who did what and when, but no details. */
export const eraseTenant = defineUseCase({
  access: 'admin',
  input: byId.extend({ confirm_name: line(200).meta({ description: "The customer's name, to confirm." }) }),
  output: nothing,
  run: ({ db, actor }, { id, confirm_name }) =>
    db.transaction().execute(async (trx) => {
      const { name, tenant_id } = await lockTenant(trx, actor, id);
      if (confirm_name !== name) throw invalidField('confirm_name', "This is not the customer's name.");
      await stopWorkFor(trx, id, 'Cancelled because the customer was erased.');

      await trx.deleteFrom('scan_jobs').where('fact_owner_id', '=', id).execute();
      await trx.deleteFrom('tenant_profiles').where('id', '=', id).execute();
      await deleteUnreachableFacts(trx, id);
      // Only now: deleting the profile waits for work on its reports, which locks runs and adds runs and entries.
      await deleteRunsAbout(trx, id);
      await trx
        .updateTable('audit_entries')
        .set({ before: null, after: null })
        .where('tenant_profile_id', '=', id)
        .execute();
      await recordAudit(trx, actor, { action: 'tenant.erased', subjectId: id, tenantProfileId: id, before: { name } });
      await trx
        .deleteFrom('tenant_paces')
        .where('tenant_id', '=', tenant_id)
        .where('tenant_id', 'not in', trx.selectFrom('connections').select('tenant_id'))
        .execute();
    }),
});
