import type { Transaction } from '@/db/connect';
import type { Actor } from '../access/actor';
import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { revokeOpenLinks } from '../onboarding/links/end-links';
import { byId, nothing } from '../schemas';
import { stopWorkFor } from './stop-work';
import { connectionIdOf, lockTenant, type TenantRow } from './tenant-queries';

/** Erases the customer's credentials and forgets its apps. The customer, its tenant id and its results stay. */
export async function forgetApps(trx: Transaction, actor: Actor, tenant: TenantRow, removedFromTenant: boolean) {
  await stopWorkFor(trx, tenant.id, 'Cancelled because the customer was disconnected.');
  const removed = await trx
    .deleteFrom('connections')
    .where('tenant_profile_id', '=', tenant.id)
    .returningAll()
    .execute();
  for (const { purpose, tenant_profile_id, tenant_id, cloud, selected_sites } of removed) {
    // A row with a new id, so that the next app gets a unique name which the deleted one does not still hold.
    if (purpose === 'scan')
      await trx.insertInto('connections').values({ tenant_profile_id, tenant_id, cloud, selected_sites }).execute();
  }
  await recordAudit(trx, actor, {
    action: 'connection.removed',
    subjectId: tenant.id,
    tenantProfileId: tenant.id,
    before: { client_ids: removed.flatMap((app) => app.client_id ?? app.unverified_client_id ?? []) },
    after: { removed_from_tenant: removedFromTenant },
  });
}

/** For when nobody can sign in to the tenant any more. Its apps stay there, but nobody holds their keys. */
export const disconnectTenant = defineUseCase({
  access: 'admin',
  input: byId,
  output: nothing,
  run: ({ db, actor }, { id }) =>
    db.transaction().execute(async (trx) => {
      const tenant = await lockTenant(trx, actor, id);
      connectionIdOf(tenant);
      await revokeOpenLinks(trx, actor, id);
      await forgetApps(trx, actor, tenant, false);
    }),
});
