import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { listAuditEntries } from '../audit/list-audit-entries';
import { fromNow, HOUR_MS } from '../clock';
import { listJobs } from '../scans/list-jobs';
import { disconnectTenant } from '../tenants/disconnect-tenant';
import { eraseTenant } from '../tenants/erase-tenant';
import { updateTenant } from '../tenants/update-tenant';
import { eventually } from '../testing/customer';
import { testInstallation } from '../testing/installation';
import { setUpMail } from '../testing/mail';
import { waitingMails } from '../testing/notices';
import { APP_ADMIN, holding, invite, withPlatformApp } from '../testing/onboarding';
import { createOffboardingLink } from './links/create-offboarding-link';
import { getInvitation } from './public/get-invitation';
import { verifyInvitation } from './public/verify-invitation';

const installation = testInstallation();
withPlatformApp(installation);

async function connected(options: Parameters<typeof invite>[2] = {}) {
  const customer = await invite(installation, {}, options);
  await customer.link.signIn();
  await customer.latestScan();
  const client_id = String((await customer.profile()).client_id);
  const offboard = async () =>
    holding(installation, await createOffboardingLink(installation.admin, { id: customer.id, client_id }));
  return { ...customer, client_id, offboard };
}

const DISCONNECTED = {
  client_id: null,
  credential: null,
  take_access_app: null,
  latest_scan: { status: 'completed', has_credentials: false },
};

test("an administrator's sign-in removes both apps, the results stay, and the customer can come back", async () => {
  const customer = await connected({ sites: ['hr'], take_access: true });
  await expect(createOffboardingLink(installation.admin, { id: customer.id, client_id: randomUUID() })).rejects.toThrow(
    customer.client_id,
  );
  const link = await customer.offboard();
  expect(await customer.apps()).toHaveLength(2);

  expect((await link.signIn()).state).toBe('completed');
  expect((await installation.simulator.apps(customer.tenantId)).map(({ deleted }) => deleted)).toEqual([true, true]);
  expect(await customer.profile()).toMatchObject({ ...DISCONNECTED, tenant_id: customer.tenantId });

  expect((await (await customer.newLink()).signIn()).state).toBe('completed');
  expect(await customer.apps()).toHaveLength(1);
});

test('a link that has done its work is not mailed afterwards', async () => {
  const { admin, db } = installation;
  await setUpMail(installation);
  await db
    .updateTable('mail_settings')
    .set({ paused_until: fromNow(HOUR_MS) })
    .execute();
  const recipients = 'it@leaver.example';
  const { id, client_id } = await connected({ recipients });
  expect(await waitingMails(installation, recipients)).toEqual([]);

  const link = holding(installation, await createOffboardingLink(admin, { id, client_id, recipients }));
  expect(await waitingMails(installation, recipients)).toHaveLength(1);
  await link.signIn();
  expect(await waitingMails(installation, recipients)).toEqual([]);
});

test('an app that is gone already counts as removed, and one that was deleted by mistake can be replaced', async () => {
  const [leaving, staying] = [await connected(), await connected()];
  for (const { tenantId, client_id } of [leaving, staying]) await installation.simulator.deleteApp(tenantId, client_id);
  expect((await (await leaving.offboard()).signIn()).state).toBe('completed');
  expect((await (await staying.newLink()).signIn()).state).toBe('completed');
  expect(await staying.apps()).toMatchObject([{ clientId: (await staying.profile()).client_id }]);
});

test('removal by hand counts once Entra no longer knows the app', async () => {
  const customer = await connected();
  const { secret, settled } = await customer.offboard();
  await verifyInvitation({ db: installation.db }, { secret });
  await eventually(async () =>
    expect((await getInvitation({ db: installation.db }, { secret })).steps).toMatchObject([
      { status: 'waiting', detail: expect.stringContaining('still there') },
    ]),
  );
  await installation.simulator.deleteApp(customer.tenantId, customer.client_id);
  expect((await settled()).state).toBe('completed');
  expect(await customer.profile()).toMatchObject(DISCONNECTED);
});

test("offboarding deletes a half-built app, and never somebody else's whose id was typed in", async () => {
  const { admin, db, simulator } = installation;
  const theirs = randomUUID();
  const customer = await invite(installation);
  await simulator.putApp(customer.tenantId, theirs, { secret: 'theirs' });
  await customer.link.signIn(APP_ADMIN);
  const halfBuilt = String((await customer.profile()).unverified_client_id);
  await verifyInvitation({ db }, { secret: customer.link.secret, tenant_id: customer.tenantId, client_id: theirs });

  const link = holding(installation, await createOffboardingLink(admin, { id: customer.id, client_id: halfBuilt }));
  expect((await getInvitation({ db }, { secret: link.secret })).apps).toMatchObject([{ client_id: halfBuilt }]);
  expect((await link.signIn()).state).toBe('completed');

  await updateTenant(admin, { id: customer.id, client_id: theirs });
  const mistaken = holding(installation, await createOffboardingLink(admin, { id: customer.id, client_id: theirs }));
  expect((await mistaken.signIn()).problem?.message).toContain('left alone');
  expect(await customer.apps()).toMatchObject([{ clientId: theirs }]);
});

test('disconnecting without the tenant erases only our side', async () => {
  const customer = await connected();
  await disconnectTenant(installation.admin, { id: customer.id });
  expect(await customer.profile()).toMatchObject(DISCONNECTED);
  expect(await customer.apps()).toHaveLength(1);
});

test("erasing needs the customer's name, and leaves nothing of it but who did what", async () => {
  const { admin, db } = installation;
  const [customer, other] = [await connected(), await connected()];
  await expect(eraseTenant(admin, { id: customer.id, confirm_name: other.domain })).rejects.toMatchObject({
    code: 'invalid',
  });
  await eraseTenant(admin, { id: customer.id, confirm_name: customer.domain });

  const tenantsWithJobs = (await listJobs(admin, { limit: 1000 })).items.map(({ tenant_id }) => tenant_id);
  expect([tenantsWithJobs.includes(customer.tenantId), tenantsWithJobs.includes(other.tenantId)]).toEqual([
    false,
    true,
  ]);
  for (const table of ['sharepoint_objects', 'fact_sets', 'connections', 'onboarding_links', 'tenant_paces'] as const) {
    expect(JSON.stringify(await db.selectFrom(table).selectAll().execute()), table).not.toContain(
      customer.tenantId.slice(0, 8),
    );
  }
  const [last, ...earlier] = (await listAuditEntries(admin, { tenant_profile_id: customer.id })).items;
  expect(last?.action).toBe('tenant.erased');
  expect(new Set(earlier.flatMap(({ before, after }) => [before, after]))).toEqual(new Set([null]));
});
