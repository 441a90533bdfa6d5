import { randomUUID } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { ROLES, roleAllows } from '../access/roles';
import type { Access } from '../access/use-case';
import { fromNow, HOUR_MS, setClock } from '../clock';
import { deleteTenant } from '../tenants/delete-tenant';
import { apiAs, apiWithRole, ORIGIN } from '../testing/api';
import { addCustomer, deviationsOf } from '../testing/customer';
import { testInstallation } from '../testing/installation';
import { plainSite, tenant } from '../testing/tenant-parts';
import { createToken } from '../tokens/create-token';
import { revokeToken } from '../tokens/revoke-token';
import { hasBody, OPERATION_NAMES, type OperationName, ROUTES } from './routes';

const installation = testInstallation();

/** Written out apart from the use cases, so that a new route fails here until somebody has decided who may use it. */
const NEEDS: Record<Access, OperationName[]> = {
  public: [
    'completeSetup',
    'getInvitation',
    'downloadInvitationCertificate',
    'changeInvitationCertificates',
    'verifyInvitation',
  ],
  viewer: [
    'getSettings',
    'getOnboardingStatus',
    'listTenants',
    'getTenant',
    'listJobs',
    'getJob',
    'listTargets',
    'listDeviations',
    'getDeviation',
    'listMembers',
    'exportScan',
    'summarizeLinks',
  ],
  reporter: [],
  operator: [
    'startScan',
    'previewSiteList',
    'importSiteList',
    'deleteScan',
    'cancelScan',
    'retryScan',
    'resolveSharingLinks',
  ],
  admin: [
    'updateSettings',
    'listTokens',
    'createToken',
    'revokeToken',
    'listAuditEntries',
    'createTenant',
    'updateTenant',
    'deleteTenant',
    'generateCertificate',
    'downloadCertificate',
    'setClientSecret',
    'testConnection',
    'disconnectTenant',
    'eraseTenant',
    'createOffboardingLink',
    'listLinks',
    'createLink',
    'getLink',
    'revokeLink',
  ],
};

async function statusOf(api: ReturnType<typeof apiAs>, name: OperationName, ids: Record<string, string> = {}) {
  const route = ROUTES[name];
  const path = route.path.replace(/\{(\w+)\}/g, (_, parameter) => ids[parameter] ?? randomUUID());
  return (await api(route.method, path, hasBody(route) ? {} : undefined)).status;
}

test('every route is listed above', () => {
  expect(Object.values(NEEDS).flat().sort()).toEqual(OPERATION_NAMES.toSorted());
});

test('without a valid token, only public routes answer', async () => {
  for (const name of OPERATION_NAMES) {
    for (const token of [undefined, 'cv_wrong']) {
      expect((await statusOf(apiAs(installation, { token }), name)) === 401, name).toBe(!NEEDS.public.includes(name));
    }
  }
});

test.each(ROLES)('the %s role is refused exactly what needs more', async (role) => {
  const api = await apiWithRole(installation, role);
  for (const needed of ROLES) {
    for (const name of NEEDS[needed]) {
      const status = await statusOf(api, name);
      expect([name, status === 403, status === 401 || status >= 500]).toEqual([name, !roleAllows(role, needed), false]);
    }
  }
});

describe('an account that is limited to one customer', () => {
  async function scanned() {
    const customer = await addCustomer(installation, tenant([plainSite('hr')]));
    const job = await customer.scan();
    const [deviation] = await deviationsOf(installation, job.id);
    const idsFor = (name: OperationName) => ({
      id: ROUTES[name].path.startsWith('/api/tenants') ? customer.id : job.id,
      deviation_id: String(deviation?.id),
    });
    return { customer, job, idsFor };
  }

  test("reaches its own objects, and finds another customer's missing", async () => {
    const [own, other] = [await scanned(), await scanned()];
    const api = await apiWithRole(installation, 'operator', [own.customer.id]);
    const idsIn = async (path: string) =>
      (await (await api('GET', path)).json()).items.map(({ id }: { id: string }) => id);
    expect(await idsIn('/api/tenants')).toEqual([own.customer.id]);
    expect(await idsIn('/api/scan-jobs')).toEqual([own.job.id]);
    expect(await idsIn(`/api/scan-jobs?tenant_profile_id=${other.customer.id}`)).toEqual([]);
    expect((await api('POST', '/api/scan-jobs', { tenant_profile_id: other.customer.id })).status).toBe(404);
    expect(await statusOf(api, 'listMembers', { ...other.idsFor('listMembers'), id: own.job.id })).toBe(404);

    const byId = [...NEEDS.viewer, ...NEEDS.operator].filter((name) => ROUTES[name].path.includes('{id}'));
    for (const name of byId.toSorted((a, b) => Number(a === 'deleteScan') - Number(b === 'deleteScan'))) {
      expect([name, await statusOf(api, name, other.idsFor(name))]).toEqual([name, 404]);
      expect([200, 202, 204, 409], name).toContain(await statusOf(api, name, own.idsFor(name)));
    }
  });

  test('sees nothing once that customer is deleted, and cannot scan without one', async () => {
    const { customer, job } = await scanned();
    const api = await apiWithRole(installation, 'operator', [customer.id]);
    await deleteTenant(installation.admin, { id: customer.id });
    expect(await (await api('GET', '/api/tenants')).json()).toMatchObject({ total: 0 });
    expect((await api('GET', `/api/scan-jobs/${job.id}`)).status).toBe(404);
    const credentials = { tenant_id: customer.tenantId, client_id: customer.clientId, client_secret: 'sesame' };
    expect((await api('POST', '/api/scan-jobs', { credentials })).status).toBe(403);
  });

  test('cannot be an admin, or be made for no customer or an unknown one', async () => {
    const { customer } = await scanned();
    const api = await apiWithRole(installation, 'admin');
    for (const [role, ids] of [
      ['admin', [customer.id]],
      ['viewer', []],
      ['viewer', [randomUUID()]],
    ]) {
      const response = await api('POST', '/api/tokens', { name: 'limited', role, tenant_profile_ids: ids });
      expect([response.status, Object.keys((await response.json()).error.fields)]).toEqual([
        400,
        ['tenant_profile_ids'],
      ]);
    }
  });
});

test('a token stops at its expiry, and when revoked', async () => {
  const created = await createToken(installation.admin, {
    name: 'short',
    role: 'viewer',
    expires_at: fromNow(HOUR_MS).toISOString(),
  });
  const status = () => statusOf(apiAs(installation, created), 'getSettings');
  expect(await status()).toBe(200);
  setClock(fromNow(2 * HOUR_MS));
  expect(await status().finally(setClock)).toBe(401);
  expect(await status()).toBe(200);
  await revokeToken(installation.admin, { id: created.id });
  expect(await status()).toBe(401);
});

test("a session's changes must come from our own pages", async () => {
  const api = apiAs(installation, { session: installation.admin.actor });
  const status = async (headers: Record<string, string>) => (await api('PATCH', '/api/settings', {}, headers)).status;
  expect(await status({ 'sec-fetch-site': 'same-origin' })).toBe(200);
  expect(await status({ origin: ORIGIN, host: new URL(ORIGIN).host })).toBe(200);
  expect(await status({ 'sec-fetch-site': 'same-site' })).toBe(403);
  expect(await status({ origin: 'http://localhost:4000', host: new URL(ORIGIN).host })).toBe(403);
  expect(await status({})).toBe(403);
  expect(await status({ 'sec-fetch-site': 'same-origin', authorization: 'Bearer cv_wrong' })).toBe(401);
});
