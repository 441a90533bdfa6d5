import { randomUUID } from 'node:crypto';
import { expect, vi } from 'vitest';
import type { AppRegistration } from '@/simulator/control-client';
import type { TenantFile } from '@/simulator/tenant-file';
import type { OperationInput } from '../api/handlers';
import { getJob } from '../scans/get-job';
import { startScan } from '../scans/start-scan';
import { listDeviations } from '../sources/sharepoint/results/list-deviations';
import { createTenant } from '../tenants/create-tenant';
import { generateCertificate } from '../tenants/generate-certificate';
import type { TestInstallation } from './installation';

export type TenantContents = Omit<TenantFile, 'tenantId' | 'domain' | 'name'>;
type ScanOptions = Omit<OperationInput<'startScan'>, 'tenant_profile_id'>;

/** Generous, because it only decides how soon a hung test fails. */
export const eventually = <Value>(probe: () => Promise<Value>) => vi.waitFor(probe, { timeout: 110_000, interval: 50 });

export async function ended({ admin, db }: TestInstallation, id: string) {
  // Asking for the whole job again and again would take the processor from the scan.
  const end = db.selectFrom('scan_jobs').select('finished_at').where('id', '=', id);
  await eventually(async () => expect((await end.executeTakeFirstOrThrow()).finished_at).not.toBeNull());
  const { targets = [], ...job } = await getJob(admin, { id });
  expect(job.finished_at).not.toBeNull();
  return { ...job, targets };
}

export async function deviationsOf({ admin }: TestInstallation, id: string) {
  const page = await listDeviations(admin, { id, limit: 1000 });
  expect(page.next_cursor).toBeNull();
  return page.items;
}

/** One readable line per deviation. A link is named by its audience. */
export const linesOf = async (installation: TestInstallation, id: string) =>
  (await deviationsOf(installation, id)).map(
    (row) =>
      `${row.object_path} | ${row.link ? `link:${row.link.audience}` : row.principal_name} | ${row.role_name} | ${row.risk}`,
  );

/** A simulated tenant under a new id and domain, with a profile whose certificate the tenant has registered. */
export async function addCustomer(installation: TestInstallation, contents: TenantContents, app: AppRegistration = {}) {
  const { admin, simulator } = installation;
  const [tenantId, clientId] = [randomUUID(), randomUUID()];
  const domain = `t${tenantId.slice(0, 8)}`;
  const load = (next: TenantContents) => simulator.putTenant({ ...next, tenantId, domain, name: domain });
  await load(contents);
  const { id } = await createTenant(admin, { name: domain, tenant_id: tenantId, client_id: clientId });
  // A test that moves the clock must not set off scans that it did not ask for.
  await admin.db.updateTable('tenant_profiles').set({ schedule_enabled: false }).where('id', '=', id).execute();
  const { certificate_pem } = await generateCertificate(admin, { id });
  const register = (changes: AppRegistration) =>
    simulator.putApp(tenantId, clientId, { certificate: certificate_pem, ...changes });
  await register(app);

  const start = (options: ScanOptions = {}) => startScan(admin, { tenant_profile_id: id, ...options });
  return {
    id,
    tenantId,
    clientId,
    domain,
    origin: `https://${domain}.sharepoint.com`,
    load,
    register,
    start,
    scan: async (options?: ScanOptions) => ended(installation, (await start(options)).id),
    stats: () => simulator.stats(tenantId),
    requests: () => simulator.requests(tenantId),
  };
}
