import { beforeEach, expect, test } from 'vitest';
import { listAuditEntries } from '@/server/audit/list-audit-entries';
import { cancelScan } from '@/server/scans/cancel-scan';
import { getJob } from '@/server/scans/get-job';
import { startScan } from '@/server/scans/start-scan';
import { updateSettings } from '@/server/settings/update-settings';
import { selectConnection } from '@/server/tenants/connection';
import { findCredential } from '@/server/tenants/credentials';
import { deleteTenant } from '@/server/tenants/delete-tenant';
import { ended, eventually, linesOf } from '@/server/testing/customer';
import { testInstallation } from '@/server/testing/installation';
import { invite, PLATFORM, SITES, withPlatformApp } from '@/server/testing/onboarding';
import { PLAIN_LINE, plainSite, site } from '@/server/testing/tenant-parts';
import { spawnWorker } from '@/server/testing/worker-process';
import { exportScan } from '../results/export-scan';

const installation = testInstallation();
withPlatformApp(installation);
beforeEach(async () => void (await updateSettings(installation.admin, { take_access: true })));

const ONLY_HR = { '/sites/hr': 'fullcontrol' };
const STUCK = { sites: [...SITES, plainSite('stuck', { fillTo: 200, maxPageSize: 1 })] };

async function selective(more: Parameters<typeof invite>[1] = {}, take_access = true) {
  const customer = await invite(installation, more, { sites: ['hr'], take_access });
  await customer.link.signIn();
  await customer.latestScan();
  const { client_id } = await customer.profile();
  const start = (...names: string[]) =>
    startScan(installation.admin, { tenant_profile_id: customer.id, site_urls: names.map(customer.urlOf) });
  return {
    ...customer,
    clientId: String(client_id),
    start,
    scan: async (...names: string[]) => ended(installation, (await start(...names)).id),
    grants: async () => (await customer.apps()).find(({ clientId }) => clientId === client_id)?.sites,
  };
}

test('selected sites are scanned without discovery, and the export says that only they are covered', async () => {
  const customer = await selective({}, false);
  const job = await customer.latestScan();
  expect(job).toMatchObject({
    status: 'completed',
    selected_sites_only: true,
    take_access: false,
    targets: [{ site_url: customer.urlOf('hr') }],
  });
  expect(
    (await installation.simulator.requests(customer.tenantId)).filter(({ path }) => /getAllSites/i.test(path)),
  ).toEqual([]);
  expect((await exportScan(installation.admin, { id: job.id, format: 'csv' })).fileName).toContain('selected-sites');
});

test.each([false, true])(
  'a site that refuses is opened, read and closed again (grants start as write: %s)',
  async (siteGrantsStartAsWrite) => {
    const customer = await selective({ behaviour: { siteGrantsStartAsWrite } });
    const job = await customer.scan('hr', 'it');
    expect(job.targets).toMatchObject([
      { status: 'completed', taken_access: null },
      { status: 'completed', taken_access: 'restored', attempts: 1 },
    ]);
    expect([await linesOf(installation, job.id), await customer.grants()]).toEqual([[PLAIN_LINE, PLAIN_LINE], ONLY_HR]);
    const { items } = await listAuditEntries(installation.admin, { tenant_profile_id: customer.id, limit: 2 });
    expect(items).toMatchObject([
      { action: 'site_access.restored' },
      { action: 'site_access.taken', after: { site_url: customer.urlOf('it') } },
    ]);
  },
);

test('a lesser grant that was there before is put back, also when two scans want the site at once', async () => {
  const { db, simulator } = installation;
  const customer = await selective();
  const connection = await selectConnection(db, customer.id, 'scan').executeTakeFirstOrThrow();
  const sites = { '/sites/hr': 'fullcontrol', '/sites/it': 'read' } as const;
  const roles = (await customer.apps()).find(({ clientId }) => clientId === customer.clientId)?.roles;
  await simulator.putApp(customer.tenantId, customer.clientId, {
    certificate: String((await findCredential(db, connection.id))?.certificate_pem),
    roles,
    sites,
  });

  const jobs = await Promise.all([customer.scan('it'), customer.scan('it')]);
  expect([jobs.map(({ status }) => status), await customer.grants()]).toEqual([['completed', 'completed'], sites]);
});

test('it needs the setting as it was when the job started, and the second app', async () => {
  const { admin } = installation;
  const [withApp, withoutApp] = [await selective(), await selective({}, false)];
  expect((await withoutApp.scan('it')).targets).toMatchObject([{ status: 'failed', taken_access: null }]);

  await installation.stopWorker();
  const allowed = await withApp.start('it');
  await updateSettings(admin, { take_access: false });
  const forbidden = await withApp.start('legal');
  await installation.restartWorker(PLATFORM);
  expect((await ended(installation, allowed.id)).targets).toMatchObject([{ status: 'completed' }]);
  expect((await ended(installation, forbidden.id)).targets).toMatchObject([{ status: 'failed', taken_access: null }]);
});

test.each(['locked', 'denied'] as const)('a %s site is tried once, and named as locked', async (state) => {
  const customer = await selective({ sites: [...SITES, site('shut', [], { state })] });
  expect((await customer.scan('shut')).targets).toMatchObject([
    { status: 'failed', attempts: 1, message: expect.stringMatching(/^This site is locked/) },
  ]);
  expect(await customer.grants()).toEqual(ONLY_HR);
});

test('access is given back when the scan is cancelled, and until then the customer cannot be deleted', async () => {
  const { admin } = installation;
  const customer = await selective(STUCK);
  const { id } = await customer.start('stuck');
  await eventually(async () => expect(await customer.grants()).toHaveProperty(['/sites/stuck']));
  await expect(deleteTenant(admin, { id: customer.id })).rejects.toThrow('has taken access');
  await cancelScan(admin, { id });
  await eventually(async () =>
    expect((await getJob(admin, { id })).targets).toMatchObject([{ taken_access: 'restored' }]),
  );
  expect(await customer.grants()).toEqual(ONLY_HR);
});

test('access is given back after a crash, even if nobody wants the site any more', async () => {
  const customer = await selective(STUCK);
  await installation.stopWorker();
  const { id } = await customer.start('stuck');
  const worker = spawnWorker(installation);
  await eventually(async () => expect(await customer.grants()).toHaveProperty(['/sites/stuck']));
  await worker.kill();
  await cancelScan(installation.admin, { id });

  await installation.restartWorker(PLATFORM);
  await eventually(async () => expect(await customer.grants()).toEqual(ONLY_HR));
});

test('a grant that cannot be given back is shown on the customer', async () => {
  const customer = await selective(STUCK);
  const { id } = await customer.start('stuck');
  // Once the read has begun, the grant is complete and only its restoring can still be refused.
  await eventually(async () =>
    expect((await getJob(installation.admin, { id })).targets).toMatchObject([{ progress: { lists_found: 1 } }]),
  );
  await customer.load({ behaviour: { denyGraph: ['/permissions'] } });
  await cancelScan(installation.admin, { id });
  await eventually(async () =>
    expect((await customer.profile()).take_access_app?.unrestored_sites).toMatchObject([
      { site_url: customer.urlOf('stuck') },
    ]),
  );
});
