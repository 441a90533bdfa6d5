import type { Database } from '@/db/connect';
import type { Context } from '../access/use-case';
import { NEVER_CHECKED } from '../connections/health';
import { notFound } from '../errors';
import { describeJobs } from '../scans/job-queries';
import { describeCredential, type InUse } from './credentials';
import { findTenant, type TenantRow } from './tenant-queries';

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
  const connections = await db
    .selectFrom('connections')
    .selectAll()
    .where((eb) => eb('tenant_profile_id', '=', eb.fn.any(eb.val(profileIds))))
    .execute();
  const connectionIds = connections.map(({ id }) => id);
  const credentials = await db
    .selectFrom('credentials')
    .selectAll()
    .where((eb) => eb('connection_id', '=', eb.fn.any(eb.val(connectionIds))))
    .where('state', '<>', 'retired')
    .execute();
  const unrestored = await db
    .selectFrom('taken_site_grants')
    .select(['connection_id', 'site_url', 'restore_problem as problem'])
    .where('restore_problem', 'is not', null)
    .$narrowType<{ problem: string }>()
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

  const credentialOf = (connectionId: string | null, state: InUse) => {
    const row = credentials.find((found) => found.connection_id === connectionId && found.state === state);
    return row ? describeCredential(row) : null;
  };

  return tenants.map((tenant) => {
    const own = connections.filter((connection) => connection.tenant_profile_id === tenant.id);
    const helper = own.find(({ purpose }) => purpose === 'take_access');
    return {
      ...tenant,
      unverified_client_id: tenant.client_id ? null : tenant.unverified_client_id,
      cloud: tenant.cloud ?? ('commercial' as const),
      sharepoint_hosts: tenant.sharepoint_hosts ?? [],
      health: own.find(({ purpose }) => purpose === 'scan') ?? NEVER_CHECKED,
      take_access_app: helper?.client_id
        ? {
            client_id: helper.client_id,
            credential: credentialOf(helper.id, 'active'),
            health: helper,
            unrestored_sites: unrestored.filter((grant) => grant.connection_id === helper.id),
          }
        : null,
      credential: credentialOf(tenant.connection_id, 'active'),
      pending_credential: credentialOf(tenant.connection_id, 'pending'),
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
