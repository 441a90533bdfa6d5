import { sql } from 'kysely';
import { describe, expect, test } from 'vitest';
import { listAuditEntries } from '../audit/list-audit-entries';
import { testConnection } from '../tenants/test-connection';
import { updateTenant } from '../tenants/update-tenant';
import { eventually } from '../testing/customer';
import { testInstallation } from '../testing/installation';
import {
  APP_ADMIN,
  GLOBAL_ADMIN,
  invite,
  PLATFORM,
  PROVIDER_TENANT,
  STAFF,
  withPlatformApp,
} from '../testing/onboarding';
import { searchDatabase } from '../testing/search-database';
import { guid } from '../testing/tenant-parts';
import { getLink } from './links/get-link';
import { revokeLink } from './links/revoke-link';
import { finishSignIn } from './sign-in/finish-sign-in';
import { INTERRUPTED_PATH } from './vocabulary';

const installation = testInstallation();
withPlatformApp(installation);

const SCAN_ROLES = {
  sharepoint: ['Sites.FullControl.All'],
  graph: ['GroupMember.Read.All', 'RoleManagement.Read.Directory', 'Sites.Read.All', 'User.Read.All'],
};
const rolesOf = ({ roles }: { roles: { graph: string[]; sharepoint: string[] } }) => ({
  ...roles,
  graph: roles.graph.toSorted(),
});
const stepsOf = ({ steps }: { steps: { name: string; status: string }[] }) =>
  steps.map(({ name, status }) => `${name} ${status}`);
const adminTokens = () => installation.db.selectFrom('admin_tokens').select('id').execute();

test.each([0, 2])(
  'one sign-in makes the app, verifies it and starts a scan (replication lag %i)',
  async (replicationLag) => {
    const customer = await invite(installation, { behaviour: { replicationLag } });
    const link = await customer.link.signIn();
    expect(link).toMatchObject({ state: 'completed', problem: null, signed_in_as: GLOBAL_ADMIN });
    expect(stepsOf(link)).toEqual(
      ['sign_in', 'app', 'principal', 'grants', 'verify', 'first_scan', 'clean_up'].map((name) => `${name} done`),
    );

    const profile = await customer.profile();
    const apps = await installation.simulator.apps(customer.tenantId);
    expect(apps).toMatchObject([
      {
        clientId: profile.client_id,
        foreign: false,
        certificates: [{ sha1: expect.stringMatching(new RegExp(`^${profile.credential?.thumbprint}$`, 'i')) }],
      },
    ]);
    expect(apps.map(rolesOf)).toEqual([SCAN_ROLES]);
    expect(profile.health).toMatchObject({
      problem: null,
      missing_permissions: [],
      last_success_at: expect.any(String),
    });
    expect(await customer.latestScan()).toMatchObject({ status: 'completed', risk_counts: { low: 3 } });
    expect(await adminTokens()).toEqual([]);

    const { items } = await listAuditEntries(installation.admin, { tenant_profile_id: customer.id });
    expect(
      items
        .filter(({ actor_name }) => actor_name.includes(GLOBAL_ADMIN))
        .map(({ action }) => action)
        .reverse(),
    ).toEqual([
      'onboarding_link.signed_in',
      'connection.app_registered',
      'connection.granted',
      'connection.verified',
      'scan.started',
    ]);
  },
);

test('an administrator with too small a role is told so, and another finishes the same app', async () => {
  const customer = await invite(installation);
  const stopped = await customer.link.signIn(APP_ADMIN);
  expect(stopped).toMatchObject({
    state: 'needs_attention',
    problem: { cause: 'role', message: expect.stringContaining('Global Administrator') },
  });
  expect(stepsOf(stopped).slice(1, 5)).toEqual(['app done', 'principal done', 'grants failed', 'verify pending']);
  expect([(await customer.profile()).client_id, await adminTokens()]).toEqual([null, []]);

  // Even under a later link.
  expect((await (await customer.newLink()).signIn()).state).toBe('completed');
  expect(await customer.apps()).toMatchObject([{ certificates: [{}] }]);
});

test('a run whose worker stops is finished by the next, and meanwhile the token is held only encrypted', async () => {
  const { db } = installation;
  await installation.restartWorker({ ...PLATFORM, SCAN_RETRY_BASE_DELAY_SEC: '600' });
  const customer = await invite(installation, { behaviour: { replicationLag: 1 } });
  await (await customer.link.visitMicrosoft(GLOBAL_ADMIN)).finish();
  await eventually(async () =>
    expect(stepsOf(await getLink(installation.admin, { id: customer.link.id }))).toContain('principal waiting'),
  );

  expect(await adminTokens()).toHaveLength(1);
  const holds = await searchDatabase(db);
  for (const secret of [
    'eyJhbGciOi',
    'eyJ0eXAiOi',
    'simulated-refresh-token',
    customer.link.secret,
    PLATFORM.ONBOARDING_CLIENT_SECRET,
  ]) {
    expect(holds(secret), secret).toBe(false);
  }

  await installation.restartWorker(PLATFORM);
  expect((await customer.link.settled()).state).toBe('completed');
  expect([(await customer.apps()).length, await adminTokens()]).toEqual([1, []]);
});

test('revoking a link stops its run and drops the token', async () => {
  await installation.stopWorker();
  const customer = await invite(installation);
  await (await customer.link.visitMicrosoft(GLOBAL_ADMIN)).finish();
  await revokeLink(installation.admin, { id: customer.link.id });
  expect(await adminTokens()).toEqual([]);
  await installation.restartWorker(PLATFORM);
  await eventually(async () =>
    expect(
      (await sql`select from pgboss.job where name = 'run-onboarding' and state < 'completed'`.execute(installation.db))
        .rows,
    ).toEqual([]),
  );
  expect(await customer.apps()).toEqual([]);
});

describe('a refusal is explained, and leaves the link usable', () => {
  test.each([
    ['declined', {}, GLOBAL_ADMIN, 'cancel'],
    ['consent_policy', {}, STAFF, 'accept'],
    ['consent_policy', { consentPolicy: 'approval' }, APP_ADMIN, 'accept'],
    ['credential_policy', { maxCertificateDays: 20 }, GLOBAL_ADMIN, 'accept'],
    ['wrong_tenant', { signsInAs: PROVIDER_TENANT }, GLOBAL_ADMIN, 'accept'],
  ] as const)('%s, with %j', async (cause, behaviour, upn, decision) => {
    const customer = await invite(installation, { behaviour });
    expect(await customer.link.signIn(upn, decision)).toMatchObject({ state: 'needs_attention', problem: { cause } });
    expect([await customer.apps(), await adminTokens()]).toEqual([[], []]);
    await customer.load({ behaviour: {} });
    expect((await customer.link.signIn()).state).toBe('completed');
  });
});

test("a policy on certificates' lifetime is met with a shorter one", async () => {
  const customer = await invite(installation, { behaviour: { maxCertificateDays: 180 } });
  expect((await customer.link.signIn()).state).toBe('completed');
  expect(await customer.profile()).toMatchObject({ credential: { days_left: 179 }, pending_credential: null });
});

test('a forged, stolen or replayed callback changes nothing', async () => {
  const { db, admin } = installation;
  const customer = await invite(installation);
  const state = async () => [
    await getLink(admin, { id: customer.link.id }),
    (await listAuditEntries(admin, { tenant_profile_id: customer.id })).total,
  ];
  const { query, finish } = await customer.link.visitMicrosoft(GLOBAL_ADMIN);
  const before = await state();
  const unrecognised = { location: INTERRUPTED_PATH };

  expect(
    await finish(
      new URLSearchParams({ admin_consent: 'True', tenant: customer.tenantId, state: customer.link.secret }),
    ),
  ).toEqual(unrecognised);
  expect(await finish(new URLSearchParams({ error: 'access_denied', state: 'guessed' }))).toEqual(unrecognised);
  expect(await finishSignIn(db, query, () => undefined)).toEqual(unrecognised);
  expect(await state()).toEqual(before);

  expect((await finish()).location).toBe(`/onboard/${customer.link.secret}`);
  await customer.link.settled();
  const after = await state();
  expect(await finish()).toEqual(unrecognised);
  expect(await state()).toEqual(after);
});

test('the platform app stays in its home tenant, and where it cannot remove itself the link says what to do', async () => {
  const home = await invite(installation, { tenantId: PROVIDER_TENANT, domain: 'provider' });
  await home.link.signIn();
  expect((await installation.simulator.requests(PROVIDER_TENANT)).filter(({ method }) => method === 'DELETE')).toEqual(
    [],
  );

  const link = await (await invite(installation, { behaviour: { refuseSelfRemoval: true } })).link.signIn();
  expect([link.state, link.steps.at(-1)]).toEqual([
    'completed',
    { name: 'clean_up', status: 'failed', detail: expect.stringContaining('Enterprise applications') },
  ]);
});

test('a new link narrows an existing customer to selected sites and widens it again, on the same app', async () => {
  const customer = await invite(installation);
  await customer.link.signIn();
  const { client_id } = await customer.profile();

  const narrowed = await (await customer.newLink({ sites: ['hr', 'it', 'typo'] })).signIn();
  expect(narrowed.steps.find(({ name }) => name === 'sites')?.detail).toContain('/sites/typo could not be changed');
  await (await customer.newLink({ sites: ['hr'] })).signIn();
  const [app] = await customer.apps();
  expect(app).toMatchObject({
    clientId: client_id,
    roles: { sharepoint: ['Sites.Selected'], graph: expect.not.arrayContaining(['Sites.Read.All']) },
  });
  expect(app?.sites).toEqual({ '/sites/hr': 'fullcontrol' });
  expect(await customer.latestScan()).toMatchObject({
    status: 'completed',
    selected_sites_only: true,
    targets: [{ site_url: customer.urlOf('hr') }],
  });

  await (await customer.newLink({ sites: null })).signIn();
  expect((await customer.apps()).map(rolesOf)).toEqual([SCAN_ROLES]);
  expect((await customer.latestScan()).target_counts.completed).toBe(3);
});

test("a failed run takes the platform app's consent away too, and a half-built app that was tidied away is replaced", async () => {
  const { simulator } = installation;
  const customer = await invite(installation);
  await customer.link.signIn(APP_ADMIN);
  const [halfBuilt, ...others] = await simulator.apps(customer.tenantId);
  expect(others).toEqual([]);
  await simulator.deleteApp(customer.tenantId, String(halfBuilt?.clientId));
  expect((await customer.link.signIn()).state).toBe('completed');
  expect(await customer.apps()).toHaveLength(1);
});

test("an app whose id was merely typed in is not made Clearview's", async () => {
  const customer = await invite(installation);
  await installation.simulator.putApp(customer.tenantId, guid(1), {
    secret: 'theirs',
    roles: { graph: [], sharepoint: ['Sites.Selected'] },
  });
  const [before] = await customer.apps();
  await updateTenant(installation.admin, { id: customer.id, client_id: guid(1) });
  expect((await (await customer.newLink()).signIn()).state).toBe('completed');
  expect(await customer.apps()).toMatchObject([before, { clientId: (await customer.profile()).client_id }]);
});

test('narrowing to sites that do not exist leaves a working customer as it was', async () => {
  const customer = await invite(installation);
  await customer.link.signIn();
  expect((await (await customer.newLink({ sites: ['typo'] })).signIn()).problem?.message).toContain(
    'None of the selected sites',
  );
  expect((await testConnection(installation.admin, { id: customer.id })).ok).toBe(true);
});

test('what a later link no longer asks for does not linger: not the second app, and not old sites', async () => {
  const customer = await invite(installation, {}, { sites: ['hr', 'legal'], take_access: true });
  await customer.link.signIn();
  await (await customer.newLink({ sites: null })).signIn();
  expect((await customer.profile()).take_access_app).toBeNull();
  await (await customer.newLink({ sites: ['it'] })).signIn();
  expect((await customer.apps()).map(({ sites }) => sites)).toEqual([{ '/sites/it': 'fullcontrol' }]);
});
