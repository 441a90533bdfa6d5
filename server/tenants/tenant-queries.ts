import { type InferResult, sql } from 'kysely';
import type { Transaction } from '@/db/connect';
import { type Actor, visibleTo } from '../access/actor';
import type { Context } from '../access/use-case';
import { AppError, notFound } from '../errors';

export const selectTenants = ({ db, actor }: Context) =>
  db
    .selectFrom('tenant_profiles as profile')
    .leftJoin('connections', (join) =>
      join.onRef('connections.tenant_profile_id', '=', 'profile.id').on('purpose', '=', 'scan'),
    )
    .selectAll('profile')
    .select([
      'connections.id as connection_id',
      'tenant_id',
      'client_id',
      sql<string | null>`coalesce(made_client_ids[cardinality(made_client_ids)], unverified_client_id)`.as(
        'unverified_client_id',
      ),
      'cloud',
      'sharepoint_hosts',
      'selected_sites',
    ])
    .where(visibleTo(actor, 'profile.id'));

export type TenantRow = InferResult<ReturnType<typeof selectTenants>>[number];

export async function findTenant(context: Context, id: string): Promise<TenantRow> {
  const tenant = await selectTenants(context).where('profile.id', '=', id).executeTakeFirst();
  if (!tenant) throw notFound('customer');
  return tenant;
}

/** Changes to one customer, its connection and its credentials take turns on this lock. */
export async function lockTenant(trx: Transaction, actor: Actor, id: string) {
  await trx.selectFrom('tenant_profiles').select('id').where('id', '=', id).forNoKeyUpdate().execute();
  return findTenant({ db: trx, actor }, id);
}

export function connectionIdOf(tenant: TenantRow): string {
  if (!tenant.connection_id) throw new AppError('conflict', `${tenant.name} has no tenant id yet. Enter it first.`);
  return tenant.connection_id;
}

/** What the audit log records of a profile. */
export const auditedFields = ({ name, tenant_id, client_id, cloud, selected_sites }: TenantRow) => ({
  name,
  tenant_id,
  client_id,
  cloud,
  selected_sites,
});
