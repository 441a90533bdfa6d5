import { randomUUID } from 'node:crypto';
import { afterEach, describe, expect, test } from 'vitest';
import { DAY_MS, setClock } from '../clock';
import { parseConfig } from '../config';
import { createCertificate } from '../tenants/certificates';
import { createTenant } from '../tenants/create-tenant';
import { deleteTenant } from '../tenants/delete-tenant';
import { addCustomer, ended, eventually, linesOf } from '../testing/customer';
import { QUICK_SETTINGS, testInstallation } from '../testing/installation';
import { library, PLAIN_LINE, plainSite, site, tenant } from '../testing/tenant-parts';
import { startWorker } from '../worker/start-worker';
import { cancelScan } from './cancel-scan';
import { deleteScan } from './delete-scan';
import { expireOneOffCredentials } from './expire-one-off-credentials';
import { getJob } from './get-job';
import { listJobs } from './list-jobs';
import { retryScan } from './retry-scan';
import { startScan } from './start-scan';

const installation = testInstallation();
afterEach(() => setClock());

const stuckSite = (name: string) => plainSite(name, { fillTo: 200, maxPageSize: 1 });

const reaches = (id: string, counts: object) =>
  eventually(async () => expect((await getJob(installation.admin, { id })).target_counts).toMatchObject(counts));

test('a scan needs a customer that can be scanned', async () => {
  const { admin } = installation;
  const start = async (fields: object) =>
    startScan(admin, { tenant_profile_id: (await createTenant(admin, { name: 'New', ...fields })).id });
  await expect(start({})).rejects.toThrow('no tenant id');
  await expect(start({ tenant_id: randomUUID() })).rejects.toThrow('no client id');
  await expect(start({ tenant_id: randomUUID(), client_id: randomUUID() })).rejects.toThrow('no certificate');
  await expect(startScan(admin, {})).rejects.toMatchObject({ code: 'invalid' });
  await expect(startScan(admin, { tenant_profile_id: randomUUID() })).rejects.toMatchObject({ code: 'not_found' });
});

test('cancelling keeps what was read, and retrying reads only the rest', async () => {
  const { admin } = installation;
  const customer = await addCustomer(installation, tenant([plainSite('a'), stuckSite('b')]));
  const { id } = await customer.start();
  await reaches(id, { completed: 1, running: 1 });
  await expect(deleteScan(admin, { id })).rejects.toMatchObject({ code: 'conflict' });
  await expect(retryScan(admin, { id })).rejects.toMatchObject({ code: 'conflict' });

  expect(await cancelScan(admin, { id })).toMatchObject({
    status: 'cancelled',
    message: 'Cancelled by Test.',
    target_counts: { completed: 1, cancelled: 1 },
  });
  expect(await linesOf(installation, id)).toEqual([PLAIN_LINE]);

  await customer.load(tenant([plainSite('a'), plainSite('b')]));
  await retryScan(admin, { id });
  const job = await ended(installation, id);
  expect([job.status, job.message, job.targets.map(({ attempts }) => attempts)]).toEqual(['completed', null, [1, 2]]);
  expect(await linesOf(installation, id)).toEqual([PLAIN_LINE, PLAIN_LINE]);
  await expect(cancelScan(admin, { id })).rejects.toMatchObject({ code: 'conflict' });
  await expect(retryScan(admin, { id })).rejects.toThrow('nothing to retry');
});

test('a retry sees a permission that was granted in between', async () => {
  const customer = await addCustomer(installation, tenant([plainSite('a')]), {
    roles: { sharepoint: ['Sites.Read.All'] },
  });
  const { id, targets } = await customer.scan();
  expect(targets).toMatchObject([{ status: 'failed', message: expect.stringContaining('Sites.FullControl.All') }]);
  await customer.register({});
  await retryScan(installation.admin, { id });
  expect((await ended(installation, id)).status).toBe('completed');
});

test('a partial target whose retry fails keeps its results, and says so', async () => {
  const partial = site('a', [library([], { path: 'Sealed', unreadable: true }), ...(plainSite('a').lists ?? [])]);
  const customer = await addCustomer(installation, tenant([partial]));
  const { id } = await customer.scan();
  await customer.load(tenant([{ ...partial, state: 'locked' }]));
  await retryScan(installation.admin, { id });
  expect((await ended(installation, id)).targets).toMatchObject([
    { status: 'partial', message: expect.stringMatching(/^The retry failed.*403/) },
  ]);
  expect(await linesOf(installation, id)).toEqual([PLAIN_LINE]);
});

test('a job that failed before it had targets starts over when retried', async () => {
  const customer = await addCustomer(installation, tenant([plainSite('a'), plainSite('b')]), { disabled: true });
  const { id, status, message } = await customer.scan({ site_urls: [`${customer.origin}/sites/b`] });
  expect([status, message]).toEqual(['failed', expect.stringContaining('AADSTS7000112')]);
  await customer.register({});
  await retryScan(installation.admin, { id });
  expect((await ended(installation, id)).targets).toMatchObject([
    { status: 'completed', site_url: `${customer.origin}/sites/b` },
  ]);
});

test('deleting a customer cancels its scans and keeps them, without the link', async () => {
  const { admin } = installation;
  const customer = await addCustomer(installation, tenant([stuckSite('a')]));
  const { id } = await customer.start();
  await reaches(id, { running: 1 });
  expect((await listJobs(admin, { tenant_profile_id: customer.id })).items).toMatchObject([{ id }]);
  await deleteTenant(admin, { id: customer.id });
  expect(await getJob(admin, { id })).toMatchObject({
    status: 'cancelled',
    tenant_profile_id: null,
    tenant_name: customer.domain,
    one_off: false,
  });
  await expect(retryScan(admin, { id })).rejects.toThrow('credentials are gone');
});

test("one tenant's stuck sites do not hold up another's", async () => {
  const huge = await addCustomer(installation, tenant(Array.from({ length: 12 }, (_, i) => stuckSite(`s${i}`))));
  const { id } = await huge.start();
  await reaches(id, { running: 4, queued: 8 });
  expect((await (await addCustomer(installation, tenant([plainSite('a')]))).scan()).status).toBe('completed');
  expect((await cancelScan(installation.admin, { id })).target_counts).toMatchObject({ cancelled: 12 });
});

test('a stopping worker hands its targets back, and two workers share the rest without doubling', async () => {
  const names = Array.from({ length: 10 }, (_, i) => `s${i}`);
  const customer = await addCustomer(installation, tenant(names.map(stuckSite)));
  const { id } = await customer.start();
  await reaches(id, { running: 4 });
  await installation.stopWorker();
  expect((await getJob(installation.admin, { id })).target_counts).toMatchObject({ queued: 10 });

  await customer.load(tenant(names.map((name) => plainSite(name))));
  const [second] = await Promise.all([
    startWorker(installation.databaseUrl, parseConfig(QUICK_SETTINGS)),
    installation.restartWorker(),
  ]);
  const job = await ended(installation, id).finally(() => second.stop());
  expect(job.targets.map(({ attempts }) => attempts).sort()).toEqual([1, 1, 1, 1, 1, 1, 2, 2, 2, 2]);
  expect(await linesOf(installation, id)).toEqual(Array(10).fill(PLAIN_LINE));
});

describe('a one-off scan', () => {
  async function oneOff() {
    const customer = await addCustomer(installation, tenant([plainSite('a'), { ...plainSite('b'), state: 'locked' }]));
    const { certificatePem, privateKeyPem } = await createCertificate();
    await customer.register({ certificate: certificatePem });
    const both = `${privateKeyPem}\n${certificatePem}`;
    return { tenant_id: customer.tenantId, client_id: customer.clientId, certificate_pem: both, private_key_pem: both };
  }

  test('makes no profile, and its credentials expire', async () => {
    const { admin, db } = installation;
    const credentials = await oneOff();
    const profiles = () => db.selectFrom('tenant_profiles').select('id').execute();
    const before = await profiles();
    const { id } = await ended(installation, (await startScan(admin, { credentials })).id);
    expect(await profiles()).toEqual(before);
    expect(JSON.stringify(await db.selectFrom('credentials').selectAll().execute())).not.toContain('PRIVATE KEY');

    await expireOneOffCredentials(db);
    expect(await getJob(admin, { id })).toMatchObject({
      one_off: true,
      tenant_profile_id: null,
      has_credentials: true,
    });
    setClock(new Date(Date.now() + DAY_MS + 1000));
    await expireOneOffCredentials(db);
    expect(await getJob(admin, { id })).toMatchObject({ has_credentials: false });
    await expect(retryScan(admin, { id })).rejects.toThrow('expired');
    expect(await linesOf(installation, id)).toEqual([PLAIN_LINE]);
  });

  test('refuses a key that is not one, or not this one', async () => {
    const credentials = await oneOff();
    const start = (changes: object) => startScan(installation.admin, { credentials: { ...credentials, ...changes } });
    await expect(start({ private_key_pem: (await createCertificate()).privateKeyPem })).rejects.toThrow(
      'does not belong',
    );
    await expect(start({ private_key_pem: 'hello' })).rejects.toThrow('private key in PEM form');
    await expect(start({ certificate_pem: undefined })).rejects.toThrow('certificate in PEM form');
    await expect(start({ client_secret: 'both' })).rejects.toThrow('not both');
  });
});
