import { randomUUID, X509Certificate } from 'node:crypto';
import { afterEach, describe, expect, test } from 'vitest';
import { DAY_MS, fromNow, HOUR_MS, setClock } from '../clock';
import { testConnection } from '../tenants/test-connection';
import { updateTenant } from '../tenants/update-tenant';
import { eventually } from '../testing/customer';
import { testInstallation } from '../testing/installation';
import { invite } from '../testing/onboarding';
import { getOnboardingStatus } from './get-onboarding-status';
import { createLink } from './links/create-link';
import { listLinks } from './links/list-links';
import { revokeLink } from './links/revoke-link';
import { changeInvitationCertificates } from './public/change-invitation-certificates';
import { downloadInvitationCertificate } from './public/download-invitation-certificate';
import { getInvitation } from './public/get-invitation';
import { verifyInvitation } from './public/verify-invitation';
import { beginSignIn } from './sign-in/begin-sign-in';

const installation = testInstallation();
afterEach(() => setClock());

const stranger = () => ({ db: installation.db });

async function certificateOf(secret: string) {
  const { body } = await downloadInvitationCertificate(stranger(), { secret });
  return new X509Certificate(await new Response(body).bytes()).toString();
}

test('without a platform app the guided route is the only one', async () => {
  expect(await getOnboardingStatus(installation.admin, {})).toMatchObject({
    route: 'guided',
    missing_settings: expect.arrayContaining(['ONBOARDING_CLIENT_ID']),
  });
  const { secret } = (await invite(installation)).link;
  const invitation = await getInvitation(stranger(), { secret });
  expect(invitation).toMatchObject({
    automated: false,
    provider_name: 'Clearview',
    apps: [{ purpose: 'scan', client_id: null }],
  });
  expect(Object.keys(invitation)).not.toContain('tenant_profile_id');
  expect(await beginSignIn(installation.db, secret)).toEqual({ location: `/onboard/${secret}` });
});

test('verification names each missing permission, and completes once they are granted', async () => {
  const customer = await invite(installation);
  const { secret } = customer.link;
  const ids = { tenant_id: customer.tenantId, client_id: randomUUID() };
  await changeInvitationCertificates(stranger(), { secret, valid_days: 30 });
  const certificate = await certificateOf(secret);
  const grant = (graph?: string[], sharepoint?: string[]) =>
    installation.simulator.putApp(ids.tenant_id, ids.client_id, { certificate, roles: { graph, sharepoint } });
  const shows = (...missing: string[]) =>
    eventually(async () => expect((await getInvitation(stranger(), { secret })).missing_permissions).toEqual(missing));

  await grant([], []);
  await verifyInvitation(stranger(), { secret, ...ids });
  const onGraph = ['Sites.Read.All', 'GroupMember.Read.All', 'User.Read.All', 'RoleManagement.Read.Directory'];
  await shows('SharePoint: Sites.FullControl.All', ...onGraph.map((name) => `Microsoft Graph: ${name}`));
  await grant(onGraph.filter((name) => name !== 'User.Read.All'));
  await shows('Microsoft Graph: User.Read.All');
  expect((await customer.profile()).client_id).toBeNull();

  await grant();
  expect(await customer.link.settled()).toMatchObject({ state: 'completed', route: 'guided', missing_permissions: [] });
  expect(await customer.profile()).toMatchObject({
    client_id: ids.client_id,
    credential: { days_left: 29 },
    pending_credential: null,
  });
  expect((await customer.latestScan()).status).toBe('completed');

  await expect(verifyInvitation(stranger(), { secret, ...ids })).rejects.toThrow('has been used');
  setClock(fromNow(2 * HOUR_MS));
  await expect(getInvitation(stranger(), { secret })).rejects.toMatchObject({ code: 'not_found' });
});

test("another tenant's id is refused, and an app without our key connects nothing", async () => {
  await installation.restartWorker({ ONBOARDING_WAIT_SEC: '0' });
  const customer = await invite(installation);
  const { secret } = customer.link;
  const client_id = randomUUID();
  await expect(verifyInvitation(stranger(), { secret, tenant_id: randomUUID(), client_id })).rejects.toThrow(
    `for tenant ${customer.tenantId}`,
  );
  await installation.simulator.putApp(customer.tenantId, client_id, { secret: 'theirs' });
  await verifyInvitation(stranger(), { secret, tenant_id: customer.tenantId, client_id });
  expect(await customer.link.settled()).toMatchObject({
    state: 'needs_attention',
    problem: { cause: 'not_working', message: expect.stringContaining('upload it') },
  });
  expect((await customer.profile()).client_id).toBeNull();
  await installation.restartWorker();
});

test('selected sites are not accepted while the app can still reach all of them', async () => {
  const customer = await invite(installation, {}, { sites: ['hr'] });
  const ids = { secret: customer.link.secret, tenant_id: customer.tenantId, client_id: randomUUID() };
  await installation.simulator.putApp(ids.tenant_id, ids.client_id, { certificate: await certificateOf(ids.secret) });
  await verifyInvitation(stranger(), ids);
  await eventually(async () =>
    expect((await getInvitation(stranger(), { secret: ids.secret })).steps[0]?.detail).toContain(
      'Remove SharePoint: Sites.FullControl.All and Microsoft Graph: Sites.Read.All',
    ),
  );
  await revokeLink(installation.admin, { id: customer.link.id });
});

test('a link stops working when it expires, is revoked or is replaced, and opening it spends nothing', async () => {
  const { admin } = installation;
  const customer = await invite(installation, {}, { expires_in_days: 2 });
  const opens = ({ secret }: { secret: string }) =>
    getInvitation(stranger(), { secret }).then(
      ({ state }) => state,
      ({ code }) => code,
    );
  const states = async () =>
    (await listLinks(admin, { tenant_profile_id: customer.id })).items.map(({ state }) => state);
  expect([await opens(customer.link), await opens(customer.link), await opens({ secret: 'wrong' })]).toEqual([
    'open',
    'open',
    'not_found',
  ]);

  setClock(fromNow(3 * DAY_MS));
  expect([await opens(customer.link), await states()]).toEqual(['not_found', ['expired']]);
  const [second, third] = [await customer.newLink(), await customer.newLink()];
  expect([await opens(second), await opens(third)]).toEqual(['not_found', 'open']);
  await revokeLink(admin, { id: third.id });
  expect([await opens(third), await states()]).toEqual(['not_found', ['revoked', 'revoked', 'revoked']]);
});

test('a domain is looked up, and a link cannot move a customer to another tenant', async () => {
  const { admin } = installation;
  const [one, other] = [await invite(installation), await invite(installation)];
  const link = await createLink(admin, { name: 'By domain', domain: ` Ada@${one.domain}.onmicrosoft.com` });
  expect(link.tenant_id).toBe(one.tenantId);
  await expect(createLink(admin, { name: 'Nobody', domain: 'unknown.example' })).rejects.toMatchObject({
    fields: { domain: expect.stringContaining('no such tenant') },
  });
  await expect(one.newLink({ tenant_id: other.tenantId })).rejects.toThrow('is another tenant');
  await expect(one.newLink({ take_access: true })).rejects.toThrow('only for a customer with selected sites');
});

describe('clouds', () => {
  test.each([
    ['gcc', 'sharepoint.com'],
    ['gcc_high', 'sharepoint.us'],
    ['dod', 'sharepoint-mil.us'],
    ['china', 'sharepoint.cn'],
  ] as const)('a tenant in %s is connected and scanned on %s', async (cloud, domain) => {
    const customer = await invite(installation, { cloud }, { cloud });
    const ids = { secret: customer.link.secret, tenant_id: customer.tenantId, client_id: randomUUID() };
    await installation.simulator.putApp(ids.tenant_id, ids.client_id, { certificate: await certificateOf(ids.secret) });
    await verifyInvitation(stranger(), ids);
    await customer.link.settled();
    const job = await customer.latestScan();
    expect([job.status, job.targets[1]?.site_url]).toEqual([
      'completed',
      `https://${customer.domain}.${domain}/sites/hr`,
    ]);
  });

  test.each([
    ['gcc_high', 'commercial', 'GCC High cloud, not Commercial'],
    ['dod', 'gcc_high', 'DoD cloud, not GCC High'],
    ['china', 'commercial', 'right Microsoft cloud'],
  ] as const)('a tenant in %s that is set to %s says so', async (actual, chosen, words) => {
    const { admin } = installation;
    const customer = await invite(installation, { cloud: actual }, { cloud: chosen });
    const certificate = await certificateOf(customer.link.secret);
    const { client_id } = await updateTenant(admin, { id: customer.id, client_id: randomUUID() });
    await installation.simulator.putApp(customer.tenantId, String(client_id), { certificate });
    expect((await testConnection(admin, { id: customer.id })).steps.map(({ message }) => message).join()).toContain(
      words,
    );
    await expect(
      createLink(admin, { name: 'Again', domain: `${customer.domain}.onmicrosoft.com`, cloud: chosen }),
    ).rejects.toThrow(words);

    await updateTenant(admin, { id: customer.id, cloud: actual });
    expect((await testConnection(admin, { id: customer.id })).ok).toBe(true);
  });
});
