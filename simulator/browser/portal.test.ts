import { expect, test } from 'vitest';
import type { TenantFile } from '../tenant-file';
import { makeCertificate } from '../testing/certificate';
import { appToken, GRAPH, startHarness } from '../testing/harness';
import { tenantWithPeople } from '../testing/people';

const { simulator, certificate, clientCertificate } = await startHarness();

async function openPortal(behaviour: TenantFile['behaviour'] = {}) {
  const tenant = await tenantWithPeople(simulator.url, { behaviour });
  return { ...tenant, portal: `${simulator.url}/browser/portal/${tenant.file.tenantId}` };
}

async function submit(url: string, fields: Record<string, string | Blob> = {}) {
  const body = new FormData();
  for (const [name, value] of Object.entries(fields)) body.set(name, value);
  const response = await fetch(url, { method: 'POST', body });
  return { status: response.status, address: response.url.replace(/\?.*/, ''), markup: await response.text() };
}

test('a person registers an app, changes it and deletes it', async () => {
  const { file, portal, authority, apps } = await openPortal();
  expect(await (await fetch(`${simulator.url}/browser`)).text()).toContain(`href="/browser/portal/${file.tenantId}"`);
  const worksField =
    (await (await fetch(portal)).text()).match(/\(\/sites\/Works\)\s*<select name="([^"]+)"/)?.[1] ?? '';

  const fields = { name: 'Scan', certificate: new Blob([certificate.der]), sharepoint: 'Sites.Selected' };
  const { address, markup } = await submit(portal, { ...fields, [worksField]: 'read' });
  const clientId = markup.match(/\(client\) ID<\/dt><dd><code>([^<]+)/)?.[1] ?? '';
  await appToken(GRAPH, { clientId, authority, clientCertificate });
  expect(await apps()).toMatchObject([
    { clientId, roles: { sharepoint: ['Sites.Selected'] }, sites: { '/sites/Works': 'read' } },
  ]);

  await submit(`${address}/permissions`, { graph: 'User.Read.All' });
  await submit(`${address}/certificates`, { certificate: new Blob([(await makeCertificate()).pem]) });
  const [changed] = await apps();
  expect([changed?.roles, changed?.sites]).toEqual([{ graph: ['User.Read.All'], sharepoint: [] }, {}]);
  expect(changed?.certificates).toHaveLength(2);

  expect((await submit(`${address}/delete`)).markup).toContain('no apps yet');
  expect(await apps()).toMatchObject([{ deleted: true }]);
});

test("a person removes the platform app's principal", async () => {
  const { portal, clientId, signIn, apps } = await openPortal();
  await signIn();
  expect(await (await fetch(portal)).text()).toContain(`/apps/${clientId}/delete`);
  await submit(`${portal}/apps/${clientId}/delete`);
  expect(await apps()).toEqual([]);
});

test.each([
  ['not a certificate', 'hello'],
  ['private key', certificate.pem + clientCertificate.privateKey],
  ['20 days at most', certificate.pem],
])('an upload is refused: %s', async (problem, content) => {
  const { portal, apps } = await openPortal({ maxCertificateDays: 20 });
  const answer = await submit(portal, { name: 'Scan', certificate: new Blob([content]) });
  expect(answer).toMatchObject({ status: 400, markup: expect.stringContaining(problem) });
  expect(await apps()).toEqual([]);
});

test('an admin can exempt an app from the limit on certificates', async () => {
  const { portal, apps } = await openPortal({ maxCertificateDays: 20 });
  await submit(portal, { name: 'Scan', certificate: new Blob([certificate.der]), exempt: 'on' });
  expect(await apps()).toHaveLength(1);
});
