import type { InferResult } from 'kysely';
import type { Database, Transaction } from '@/db/connect';
import { type Actor, visibleTo } from '../access/actor';
import type { Context } from '../access/use-case';
import { AppError, notFound } from '../errors';
import { describeJobs } from '../scans/job-queries';
import { describeCredential } from './credentials';

export const selectTenants = ({ db, actor }: Context) =>
  db
    .selectFrom('tenant_profiles as profile')
    .leftJoin('connections', 'connections.tenant_profile_id', 'profile.id')
    .selectAll('profile')
    .select(['connections.id as connection_id', 'tenant_id', 'client_id', 'sharepoint_hosts'])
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
export const auditedFields = ({ name, tenant_id, client_id }: TenantRow) => ({ name, tenant_id, client_id });

const newestJobs = (db: Database, profileIds: string[]) =>
  db
    .selectFrom('scan_jobs')
    .select('id')
    .distinctOn('tenant_profile_id')
    .where((eb) => eb('tenant_profile_id', '=', eb.fn.any(eb.val(profileIds))))
    .orderBy('tenant_profile_id')
    .orderBy('created_at', 'desc');

export async function describeTenants(db: Database, tenants: TenantRow[]) {
  const profileIds = tenants.map((tenant) => tenant.id);
  const connectionIds = tenants.flatMap((tenant) => tenant.connection_id ?? []);
  const credentials = await db
    .selectFrom('credentials')
    .selectAll()
    .where((eb) => eb('connection_id', '=', eb.fn.any(eb.val(connectionIds))))
    .where('state', '<>', 'retired')
    .execute();
  const jobsByProfile = async (ids: ReturnType<typeof newestJobs>) => {
    const jobs = await describeJobs(
      db,
      (await ids.execute()).map((job) => job.id),
    );
    return new Map(jobs.map((job) => [job.tenant_profile_id, job]));
  };
  const latest = await jobsByProfile(newestJobs(db, profileIds));
  const latestWhole = await jobsByProfile(
    newestJobs(db, profileIds)
      .where('scope', '=', 'tenant')
      .where('status', 'in', ['completed', 'completed_with_errors']),
  );

  return tenants.map((tenant) => {
    const credential = (state: 'active' | 'pending') => {
      const row = credentials.find((found) => found.connection_id === tenant.connection_id && found.state === state);
      return row ? describeCredential(row) : null;
    };
    return {
      ...tenant,
      sharepoint_hosts: tenant.sharepoint_hosts ?? [],
      credential: credential('active'),
      pending_credential: credential('pending'),
      latest_scan: latest.get(tenant.id) ?? null,
      latest_tenant_scan: latestWhole.get(tenant.id) ?? null,
    };
  });
}

export async function describeTenant(context: Context, id: string) {
  const [tenant] = await describeTenants(context.db, [await findTenant(context, id)]);
  if (!tenant) throw notFound('customer');
  return tenant;
}
