import type { Transaction } from '@/db/connect';
import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { now } from '../clock';
import { AppError, invalidField } from '../errors';
import { byId, guid, name } from '../schemas';
import { tenantSchema } from './schemas';
import { auditedFields, describeTenant, lockTenant, type TenantRow } from './tenant-queries';

export const updateTenant = defineUseCase({
  access: 'admin',
  input: byId.extend({ name: name.optional(), tenant_id: guid.optional(), client_id: guid.nullish() }),
  output: tenantSchema,
  run: ({ db, actor }, { id, ...changes }) =>
    db.transaction().execute(async (trx) => {
      const tenant = await lockTenant(trx, actor, id);
      const { name = tenant.name, tenant_id = tenant.tenant_id, client_id = tenant.client_id } = changes;
      if (client_id && !tenant_id) throw invalidField('tenant_id', 'An app needs its tenant id.');
      if (tenant_id !== tenant.tenant_id) await refuseOtherTenant(trx, tenant);

      await trx.updateTable('tenant_profiles').set({ name, updated_at: now() }).where('id', '=', id).execute();
      await trx.updateTable('scan_jobs').set({ tenant_name: name }).where('tenant_profile_id', '=', id).execute();
      if (tenant_id) {
        const sharepoint_hosts = (tenant_id === tenant.tenant_id && tenant.sharepoint_hosts) || [];
        const connection = { tenant_id, client_id, sharepoint_hosts };
        await trx
          .insertInto('connections')
          .values({ tenant_profile_id: id, ...connection })
          .onConflict((conflict) => conflict.column('tenant_profile_id').doUpdateSet(connection))
          .execute();
      }
      await recordAudit(trx, actor, {
        action: 'tenant.updated',
        subjectId: id,
        tenantProfileId: id,
        before: auditedFields(tenant),
        after: { name, tenant_id, client_id },
      });
      return describeTenant({ db: trx, actor }, id);
    }),
});

/** A mistyped tenant id can be corrected, but one customer's history never holds two organisations' data. */
async function refuseOtherTenant(trx: Transaction, tenant: TenantRow) {
  const job = await trx
    .selectFrom('scan_jobs')
    .select('id')
    .where('tenant_profile_id', '=', tenant.id)
    .where((eb) => eb.or([eb('planned_at', 'is not', null), eb('finished_at', 'is', null)]))
    .executeTakeFirst();
  if (!job) return;
  const problem = `${tenant.name} has scans of its present tenant. Add the other tenant as a new customer, or delete those scans first.`;
  throw new AppError('conflict', problem, { tenant_id: problem });
}
