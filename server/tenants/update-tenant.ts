import type { Transaction } from '@/db/connect';
import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { now } from '../clock';
import { NEVER_CHECKED } from '../connections/health';
import { AppError, invalidField } from '../errors';
import { revokeOpenLinks } from '../onboarding/links/end-links';
import { byId, guid, name } from '../schemas';
import { describeTenant } from './describe-tenants';
import { refuseSitesOfOtherCloud } from './refuse-sites-of-other-cloud';
import { cloud, selectedSites, tenantSchema } from './schemas';
import { auditedFields, findTenant, lockTenant, type TenantRow } from './tenant-queries';

export const updateTenant = defineUseCase({
  access: 'admin',
  input: byId.extend({
    name: name.optional(),
    tenant_id: guid.optional(),
    client_id: guid.nullish(),
    cloud: cloud.optional(),
    selected_sites: selectedSites.nullish(),
  }),
  output: tenantSchema,
  run: ({ db, actor }, { id, ...changes }) =>
    db.transaction().execute(async (trx) => {
      const tenant = await lockTenant(trx, actor, id);
      const { name = tenant.name, tenant_id = tenant.tenant_id, client_id = tenant.client_id } = changes;
      const { cloud = tenant.cloud ?? 'commercial', selected_sites = tenant.selected_sites } = changes;
      if ((client_id || selected_sites) && !tenant_id) throw invalidField('tenant_id', 'An app needs its tenant id.');
      refuseSitesOfOtherCloud(cloud, selected_sites);
      const moved = tenant.connection_id !== null && (tenant_id !== tenant.tenant_id || cloud !== tenant.cloud);
      // A link was made, and perhaps confirmed, for the tenant and the app as they were.
      if (moved || client_id !== tenant.client_id) await revokeOpenLinks(trx, actor, id);
      if (moved) {
        await refuseOtherTenant(trx, tenant);
        await trx
          .deleteFrom('connections')
          .where('tenant_profile_id', '=', id)
          .where('purpose', '<>', 'scan')
          .execute();
      }

      await trx.updateTable('tenant_profiles').set({ name, updated_at: now() }).where('id', '=', id).execute();
      await trx.updateTable('scan_jobs').set({ tenant_name: name }).where('tenant_profile_id', '=', id).execute();
      if (tenant_id) {
        const connection = {
          tenant_id,
          client_id,
          cloud,
          selected_sites,
          ...(moved && { sharepoint_hosts: [], unverified_client_id: null, made_client_ids: [], granted_sites: [] }),
          ...((moved || client_id !== tenant.client_id) && { ...NEVER_CHECKED, app_object_id: null }),
        };
        await trx
          .insertInto('connections')
          .values({ tenant_profile_id: id, ...connection })
          .onConflict((conflict) => conflict.columns(['tenant_profile_id', 'purpose']).doUpdateSet(connection))
          .execute();
      }
      await recordAudit(trx, actor, {
        action: 'tenant.updated',
        subjectId: id,
        tenantProfileId: id,
        before: auditedFields(tenant),
        after: auditedFields(await findTenant({ db: trx, actor }, id)),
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
  // Facts and findings outlive the scans that made them.
  const facts = await trx.selectFrom('fact_sets').select('id').where('owner_id', '=', tenant.id).executeTakeFirst();
  if (!job && !facts) return;
  const problem = `${tenant.name} has been scanned in its present tenant. Add the other tenant as a new customer.`;
  throw new AppError('conflict', problem, { tenant_id: problem });
}
