import { afterEach, expect, test } from 'vitest';
import { DAY_MS, fromNow, setClock } from '../clock';
import { parseConfig } from '../config';
import { selectConnection } from '../tenants/connection';
import { addCertificate } from '../tenants/credentials';
import { getTenant } from '../tenants/get-tenant';
import { listTenants } from '../tenants/list-tenants';
import { addCustomer, eventually } from '../testing/customer';
import { QUICK_SETTINGS, testInstallation } from '../testing/installation';
import { invite, SITES, withPlatformApp } from '../testing/onboarding';
import { tenant } from '../testing/tenant-parts';
import { maintainConnection } from './maintain-connection';
import { queueDueChecks } from './queue-due-checks';

const installation = testInstallation();
withPlatformApp(installation);
afterEach(() => setClock());

const connectionOf = async (id: string) =>
  (await selectConnection(installation.db, id, 'scan').executeTakeFirstOrThrow()).id;

async function maintain(id: string, settings = {}) {
  const work = {
    db: installation.db,
    settings: parseConfig({ ...QUICK_SETTINGS, ...settings }),
    signal: new AbortController().signal,
  };
  await maintainConnection(work, { connectionId: await connectionOf(id) });
  return getTenant(installation.admin, { id });
}

/** Onboards with a certificate that was made long ago, and has twenty days left. */
async function nearlyExpired(behaviour = {}) {
  setClock(fromNow(-710 * DAY_MS));
  const customer = await invite(installation, {}, {}).finally(setClock);
  await installation.db
    .updateTable('onboarding_links')
    .set({ expires_at: fromNow(DAY_MS) })
    .where('id', '=', customer.link.id)
    .execute();
  await customer.link.signIn();
  await customer.latestScan();
  await customer.load({ behaviour });
  return { ...customer, old: (await customer.profile()).credential };
}

const thumbprintsOn = async (customer: Awaited<ReturnType<typeof invite>>) =>
  (await customer.apps()).flatMap(({ certificates }) => certificates.map(({ sha1 }) => sha1.toUpperCase()));

test('every connection is checked daily, which notices a permission that was taken away', async () => {
  const { db, admin } = installation;
  const customer = await addCustomer(installation, tenant(SITES), {
    roles: { graph: ['Sites.Read.All', 'GroupMember.Read.All', 'RoleManagement.Read.Directory'] },
  });
  const health = async () => (await getTenant(admin, { id: customer.id })).health;
  await queueDueChecks(db);
  expect((await health()).checked_at).toBeNull();

  setClock(fromNow(DAY_MS + 1000));
  await queueDueChecks(db);
  await eventually(async () =>
    expect(await health()).toMatchObject({
      missing_permissions: ['Microsoft Graph: User.Read.All'],
      last_success_at: null,
    }),
  );
  await customer.scan();
  expect(await health()).toMatchObject({
    last_success_at: expect.any(String),
    problem: expect.stringContaining('User.Read.All'),
  });
  expect((await listTenants(admin, { needs_attention: true })).items.map(({ id }) => id)).toContain(customer.id);

  await customer.register({});
  const { credential } = await getTenant(admin, { id: customer.id });
  expect(await maintain(customer.id)).toMatchObject({
    health: { problem: null, missing_permissions: [] },
    credential: { id: credential?.id },
    pending_credential: null,
  });
  // Its users went unread for want of that permission, and are until the next scan.
  expect((await listTenants(admin, { needs_attention: true })).items.map(({ id }) => id)).toContain(customer.id);
  await customer.scan();
  expect((await listTenants(admin, { needs_attention: true })).items.map(({ id }) => id)).not.toContain(customer.id);
});

test.each([
  [{ replicationLag: 2 }, 700],
  [{ maxCertificateDays: 90 }, 80],
])('a certificate rolls over before it expires, and the old one leaves the app (%j)', async (behaviour, leastDays) => {
  const customer = await nearlyExpired(behaviour);
  const { credential, pending_credential, health } = await maintain(customer.id);
  expect([pending_credential, health.rollover_problem]).toEqual([null, null]);
  expect(credential?.days_left).toBeGreaterThan(leastDays);
  expect(await thumbprintsOn(customer)).toEqual([credential?.thumbprint]);
});

test('the old certificate stays in use for as long as the new one gets no token', async () => {
  const customer = await nearlyExpired({ replicationLag: 2 });
  expect(await maintain(customer.id, { ONBOARDING_WAIT_SEC: '0' })).toMatchObject({
    credential: { id: customer.old?.id },
    health: { rollover_problem: expect.stringContaining('gives no token') },
  });
  await maintain(customer.id);
  const { credential, health } = await maintain(customer.id);
  expect([credential?.id === customer.old?.id, health.rollover_problem]).toEqual([false, null]);
});

test('a refused rollover is shown, and a new link puts the new certificate on the same app', async () => {
  const customer = await nearlyExpired({ refuseKeyRolling: true });
  const refused = await maintain(customer.id);
  expect(refused).toMatchObject({
    credential: { id: customer.old?.id },
    health: { problem: null, rollover_problem: expect.stringContaining('its own keys') },
  });

  await (await customer.newLink()).signIn();
  const renewed = await customer.profile();
  expect(renewed).toMatchObject({
    client_id: refused.client_id,
    credential: { id: refused.pending_credential?.id },
    health: { rollover_problem: null },
  });
});

test('a waiting certificate that has itself run out is not the one to roll over to', async () => {
  const { db, admin } = installation;
  const customer = await nearlyExpired();
  const connectionId = await connectionOf(customer.id);
  setClock(fromNow(-100 * DAY_MS));
  await db
    .transaction()
    .execute((trx) => addCertificate(trx, admin.actor, connectionId, 14))
    .finally(setClock);
  expect((await maintain(customer.id)).credential?.days_left).toBeGreaterThan(700);
});

test('an app that was registered by hand rolls over too', async () => {
  setClock(fromNow(-710 * DAY_MS));
  const { id } = await addCustomer(installation, tenant(SITES)).finally(setClock);
  expect((await maintain(id)).credential?.days_left).toBeGreaterThan(700);
});
