import { randomUUID, X509Certificate } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { deleteScan } from '../scans/delete-scan';
import { listJobs } from '../scans/list-jobs';
import { apiAs } from '../testing/api';
import { addCustomer } from '../testing/customer';
import { testInstallation } from '../testing/installation';
import { searchDatabase } from '../testing/search-database';
import { library, plainSite, sharedByLink, site, tenant } from '../testing/tenant-parts';
import { createToken } from '../tokens/create-token';
import { createSetupLink } from '../users/create-setup-link';
import { generateCertificate } from './generate-certificate';
import { getTenant } from './get-tenant';
import { setClientSecret } from './set-client-secret';
import { testConnection } from './test-connection';
import { updateTenant } from './update-tenant';

const installation = testInstallation();
const WITH_ROOT = tenant([site('Home', [], { path: '/' })]);

test('the certificate is self-signed RSA-2048 for two years, and downloads as the one shown', async () => {
  const { admin } = installation;
  const { id } = await addCustomer(installation, WITH_ROOT);
  const response = await apiAs(installation, { session: admin.actor })('GET', `/api/tenants/${id}/certificate`);
  const der = Buffer.from(await response.arrayBuffer());
  const certificate = new X509Certificate(der);

  expect(response.headers.get('content-disposition')).toMatch(/filename="clearview-t\w+-[0-9A-F]{8}\.cer"/);
  expect(certificate.raw).toEqual(der);
  expect(certificate.verify(certificate.publicKey)).toBe(true);
  expect(certificate.publicKey.asymmetricKeyDetails?.modulusLength).toBe(2048);
  expect([730, 731]).toContain(Math.round((Date.parse(certificate.validTo) - Date.now()) / 86_400_000));
  expect((await getTenant(admin, { id })).credential).toMatchObject({
    thumbprint: certificate.fingerprint.replaceAll(':', ''),
    expires_at: new Date(certificate.validTo).toISOString(),
  });
});

test('a second certificate waits, without stopping scans, until Entra accepts it', async () => {
  const { admin } = installation;
  const customer = await addCustomer(installation, tenant([plainSite('hr')]));
  const { id } = customer;
  const second = await generateCertificate(admin, { id });
  expect((await customer.scan()).status).toBe('completed');
  expect((await testConnection(admin, { id })).steps[0]).toMatchObject({
    status: 'passed',
    message: expect.stringContaining('not in use yet'),
  });
  expect((await getTenant(admin, { id })).pending_credential?.id).toBe(second.id);

  await customer.register({ certificate: second.certificate_pem });
  expect((await customer.scan()).status).toBe('completed');
  expect(await getTenant(admin, { id })).toMatchObject({ credential: { id: second.id }, pending_credential: null });
});

test('a mistyped tenant id can be corrected, but not one that has been scanned', async () => {
  const { admin } = installation;
  const customer = await addCustomer(installation, WITH_ROOT);
  const { id } = customer;
  await updateTenant(admin, { id, tenant_id: randomUUID() });
  expect((await customer.scan()).message).toContain('AADSTS90002');
  await updateTenant(admin, { id, tenant_id: ` ${customer.tenantId.toUpperCase()} ` });
  expect((await customer.scan()).status).toBe('completed');
  await expect(updateTenant(admin, { id, tenant_id: randomUUID() })).rejects.toMatchObject({ code: 'conflict' });
  expect(await updateTenant(admin, { id, name: 'Renamed' })).toMatchObject({
    client_id: customer.clientId,
    latest_scan: { tenant_name: 'Renamed' },
  });
  for (const job of (await listJobs(admin, { tenant_profile_id: id })).items) await deleteScan(admin, { id: job.id });
  await expect(updateTenant(admin, { id, tenant_id: randomUUID() })).rejects.toMatchObject({ code: 'conflict' });
});

describe('testing the connection', () => {
  async function outcome(id: string) {
    const { ok, steps } = await testConnection(installation.admin, { id });
    return [ok, steps.map(({ status }) => status).join(' '), steps.find(({ status }) => status === 'failed')?.message];
  }

  test.each([
    ['all is well', WITH_ROOT],
    ['only the root site is locked', tenant([site('Home', [], { path: '/', state: 'locked' }), plainSite('hr')])],
  ])('passes when %s', async (_, contents) => {
    expect(await outcome((await addCustomer(installation, contents)).id)).toEqual([
      true,
      'passed passed passed',
      undefined,
    ]);
  });

  test.each([
    [{ certificate: undefined, secret: 'other' }, 'failed not_tried not_tried', 'upload it'],
    [{ disabled: true }, 'failed not_tried not_tried', 'enable it'],
    [{ roles: { graph: [] } }, 'passed failed not_tried', 'Sites.Read.All'],
    [
      { roles: { graph: ['Sites.Read.All', 'User.Read.All'] } },
      'passed failed passed',
      'lacks GroupMember.Read.All, RoleManagement.Read.Directory.',
    ],
    [{ roles: { sharepoint: ['Sites.Read.All'] } }, 'passed passed failed', 'Sites.FullControl.All'],
  ])('with an app of %j: %s, and says %s', async (app, statuses, advice) => {
    expect(await outcome((await addCustomer(installation, WITH_ROOT, app)).id)).toEqual([
      false,
      statuses,
      expect.stringContaining(advice),
    ]);
  });

  test('tells a wrong client id, a wrong secret and a secret that SharePoint will not take apart', async () => {
    const { admin } = installation;
    const { id } = await addCustomer(installation, WITH_ROOT, { secret: 'sesame' });
    expect((await setClientSecret(admin, { id, client_secret: 'barley' })).warning).toContain('SharePoint does not');
    expect(await outcome(id)).toEqual([false, 'failed not_tried not_tried', expect.stringContaining("secret's value")]);
    await setClientSecret(admin, { id, client_secret: 'sesame' });
    expect(await outcome(id)).toEqual([false, 'passed passed failed', expect.stringContaining('needs a certificate')]);
    await updateTenant(admin, { id, client_id: randomUUID() });
    expect(await outcome(id)).toEqual([
      false,
      'failed not_tried not_tried',
      expect.stringContaining('not the object id'),
    ]);
  });
});

test('no key, secret, token or sharing link is in the database in clear', async () => {
  const { admin, db } = installation;
  const customer = await addCustomer(
    installation,
    tenant([site('hr', [library([sharedByLink(1, 'a', { audience: 'anyone' })])])]),
  );
  expect((await customer.scan()).risk_counts.critical).toBe(1);
  await setClientSecret(admin, { id: (await addCustomer(installation, WITH_ROOT)).id, client_secret: 'open-sesame' });
  const { token } = await createToken(admin, { name: 'script', role: 'viewer' });
  const setupSecret = String((await createSetupLink(db))?.split('/').at(-1));

  const holds = await searchDatabase(db);
  expect(holds('BEGIN CERTIFICATE')).toBe(true);
  for (const secret of ['PRIVATE KEY', 'open-sesame', 'simulated-link-secret', 'Bearer ', token, setupSecret]) {
    expect(holds(secret), secret).toBe(false);
  }
});
