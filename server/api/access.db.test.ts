import { randomUUID } from 'node:crypto';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ROLES, type Role, roleAllows } from '../access/roles';
import type { Access } from '../access/use-case';
import { fromNow, HOUR_MS, setClock } from '../clock';
import { listFindings } from '../findings/list-findings';
import { setFixPermission } from '../fixes/permission';
import { previewFix } from '../fixes/preview-fix';
import { startFix } from '../fixes/start-fix';
import { createReport } from '../reports/definitions/create-report';
import { generateReport } from '../reports/runs/generate-report';
import { updateSettings } from '../settings/update-settings';
import { listSharingLinks } from '../sources/sharepoint/links/list-sharing-links';
import { deleteTenant } from '../tenants/delete-tenant';
import { apiAs, apiWithRole, ORIGIN } from '../testing/api';
import { addCustomer, deviationsOf } from '../testing/customer';
import { testInstallation } from '../testing/installation';
import { addPerson } from '../testing/people';
import { library, plainSite, sharedByLink, site, tenant } from '../testing/tenant-parts';
import { createToken } from '../tokens/create-token';
import { revokeToken } from '../tokens/revoke-token';
import { hasBody, OPERATION_NAMES, type OperationName, ROUTES } from './routes';

const installation = testInstallation();

/** Written out apart from the use cases, so that a new route fails here until somebody has decided who may use it. */
const NEEDS: Record<Access, OperationName[]> = {
  public: [
    'completeSetup',
    'requestPasswordReset',
    'redeemUserLink',
    'getInvitation',
    'downloadInvitationCertificate',
    'changeInvitationCertificates',
    'verifyInvitation',
  ],
  enrolment: ['startEnrolment', 'confirmEnrolment'],
  person: [
    'getAccount',
    'changePassword',
    'removeOwnSecondFactor',
    'renewRecoveryCodes',
    'startEntraLink',
    'unlinkEntra',
  ],
  viewer: [
    'getSettings',
    'getOnboardingStatus',
    'getDashboard',
    'listStandings',
    'listSiteStandings',
    'listChanges',
    'listUnreadSites',
    'exportChanges',
    'listTenants',
    'getTenant',
    'getCustomerLogo',
    'getBranding',
    'getReportSettings',
    'getSchedule',
    'listFindings',
    'summarizeFindings',
    'listFindingGroups',
    'exportFindings',
    'getFinding',
    'listFindingEvents',
    'listChecks',
    'listCheckSettings',
    'getMailStatus',
    'getFixPermission',
    'listFixes',
    'getFix',
    'listFixItems',
    'listJobs',
    'getJob',
    'listTargets',
    'listPersonAccess',
    'exportPersonAccess',
    'listAccessGaps',
    'searchPeople',
    'searchObjects',
    'listObjectAccess',
    'exportObjectAccess',
    'listPrincipalMembers',
    'listSharingLinks',
    'countSharingLinks',
    'exportSharingLinks',
    'getSharingLink',
    'listDirectoryUsers',
    'exportDirectoryUsers',
    'listDeviations',
    'getDeviation',
    'listMembers',
    'exportScan',
    'summarizeLinks',
    'listPeriods',
    'listReports',
    'getReport',
    'listReportRows',
    'listReportRuns',
    'getReportRun',
    'downloadReportFile',
  ],
  reporter: [
    'createReport',
    'updateReport',
    'copyReport',
    'listCopyTargets',
    'previewReport',
    'generateReport',
    'sendReport',
    'deleteReport',
    'retryReportRun',
    'dismissReportRun',
    'previewMailTemplate',
    'getBuiltInTemplate',
  ],
  operator: [
    'previewFix',
    'startFix',
    'cancelFix',
    'startScan',
    'acceptFindings',
    'withdrawAcceptances',
    'commentOnFindings',
    'acceptFinding',
    'withdrawAcceptance',
    'commentOnFinding',
    'previewSiteList',
    'importSiteList',
    'deleteScan',
    'cancelScan',
    'retryScan',
    'resolveSharingLinks',
  ],
  admin: [
    'updateSettings',
    'updateSchedule',
    'listTokens',
    'createToken',
    'revokeToken',
    'listAuditEntries',
    'listAuditChoices',
    'exportAudit',
    'saveMailSettings',
    'getMailSettings',
    'removeMailSettings',
    'generateMailCertificate',
    'downloadMailCertificate',
    'checkMailSettings',
    'sendTestMail',
    'listMails',
    'getMail',
    'getAlertStatus',
    'listWebhooks',
    'createWebhook',
    'getWebhook',
    'updateWebhook',
    'deleteWebhook',
    'renewSigningSecret',
    'testWebhook',
    'retryFailedDeliveries',
    'listDeliveries',
    'getDelivery',
    'retryDelivery',
    'listUsers',
    'inviteUser',
    'updateUser',
    'removeUser',
    'createUserLink',
    'resetSecondFactor',
    'listEncryptionKeys',
    'reencryptSecrets',
    'setFixPermission',
    'updateBranding',
    'setProviderLogo',
    'removeProviderLogo',
    'setCustomerLogo',
    'removeCustomerLogo',
    'updateReportSettings',
    'createTenant',
    'updateTenant',
    'deleteTenant',
    'generateCertificate',
    'downloadCertificate',
    'setClientSecret',
    'testConnection',
    'disconnectTenant',
    'eraseTenant',
    'updateCheckSetting',
    'createOffboardingLink',
    'listLinks',
    'createLink',
    'getLink',
    'revokeLink',
  ],
};

/** For operations on one object that would refuse an empty body before they look for the object. */
const BODIES: Partial<Record<OperationName, object>> = {
  acceptFinding: { reason: 'Agreed', until: '2999-01-01' },
  commentOnFinding: { text: 'Asked the owner' },
};

/** The query fields without which an operation refuses before it looks for the customer. */
const QUESTIONS: Partial<Record<OperationName, string[]>> = {
  listPersonAccess: ['user'],
  exportPersonAccess: ['user'],
  listObjectAccess: ['object'],
  exportObjectAccess: ['object'],
};

async function statusOf(
  api: ReturnType<typeof apiAs>,
  name: OperationName,
  ids: Record<string, string> = {},
  body = BODIES[name] ?? {},
) {
  const route = ROUTES[name];
  const path = route.path.replace(/\{(\w+)\}/g, (_, parameter) => ids[parameter] ?? randomUUID());
  const query = new URLSearchParams(QUESTIONS[name]?.map((field) => [field, ids[field] ?? '']));
  return (await api(route.method, `${path}?${query}`, hasBody(route) ? body : undefined)).status;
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

const CALLERS = {
  token: (role: Role, customers?: string[]) => apiWithRole(installation, role, customers),
  session: async (role: Role, customers?: string[]) => (await addPerson(installation, role, customers)).api,
};
const CALLER_KINDS = ['token', 'session'] as const;

async function expectRefused(api: ReturnType<typeof apiAs>, names: OperationName[], refused: boolean) {
  for (const name of names) {
    const status = await statusOf(api, name);
    expect([name, status === 403, status === 401 || status >= 500]).toEqual([name, refused, false]);
  }
}

describe.each(CALLER_KINDS)('with a %s', (kind) => {
  test.each(ROLES)('the %s role is refused exactly what needs more', async (role) => {
    const api = await CALLERS[kind](role);
    for (const needed of ROLES) await expectRefused(api, NEEDS[needed], !roleAllows(role, needed));
    await expectRefused(api, [...NEEDS.person, ...NEEDS.enrolment], kind === 'token');
  });
});

test('where a second factor is enforced, a session without one can only enrol', async () => {
  const { api, enrol } = await addPerson(installation, 'admin');
  await updateSettings(installation.admin, { require_second_factor: true });
  onTestFinished(async () => void (await updateSettings(installation.admin, { require_second_factor: false })));
  const guarded = [...NEEDS.person, ...ROLES.flatMap((role) => NEEDS[role])];
  await expectRefused(api, guarded, true);
  await expectRefused(await CALLERS.token('viewer'), NEEDS.viewer, false);
  await enrol();
  await expectRefused(api, guarded, false);
});

describe('an account that is limited to one customer', () => {
  async function scanned() {
    // So that a fix leaves in place what the other routes look at.
    const behaviour = { ignoreWrites: true };
    const shared = site('news', [library([sharedByLink(1, 'flyer', {})])]);
    const customer = await addCustomer(installation, tenant([plainSite('hr'), shared], { behaviour }));
    const job = await customer.scan();
    const [link] = (await listSharingLinks(installation.admin, { id: customer.id })).items;
    const [deviation] = await deviationsOf(installation, job.id);
    const [finding] = (
      await listFindings(installation.admin, {
        tenant_profile_id: customer.id,
        check: 'sharepoint.added-permission',
      })
    ).items;
    const idsByKind: Record<string, string | undefined> = { tenants: customer.id, findings: finding?.id };
    const idsFor = (name: OperationName) => ({
      id: idsByKind[ROUTES[name].path.split('/')[2] ?? ''] ?? job.id,
      deviation_id: String(deviation?.id),
      link_id: String(link?.id),
      principal_id: String(link?.id),
      user: 'bob@acme.example',
      object: `${customer.origin}/sites/hr`,
    });
    async function startAFix() {
      const { admin } = installation;
      await setFixPermission(admin, { id: customer.id, allowed: true });
      const request = { finding_ids: [String(finding?.id)] };
      const { digest } = await previewFix(admin, request);
      idsByKind.fixes = (await startFix(admin, { ...request, digest })).id;
    }
    async function defineAReport() {
      const { admin } = installation;
      const { id } = await createReport(admin, { name: 'Review', tenant_profile_id: customer.id });
      idsByKind.reports = id;
      idsByKind['report-runs'] = (await generateReport(admin, { id, format: 'csv' })).id;
    }
    return { customer, job, idsFor, startAFix, defineAReport };
  }

  test.each(CALLER_KINDS)("reaches its own objects with a %s, and finds another customer's missing", async (kind) => {
    const [own, other] = [await scanned(), await scanned()];
    const api = await CALLERS[kind]('operator', [own.customer.id]);
    const idsIn = async (path: string) =>
      (await (await api('GET', path)).json()).items.map(({ id }: { id: string }) => id);
    expect(await idsIn('/api/tenants')).toEqual([own.customer.id]);
    expect(await idsIn('/api/scan-jobs')).toEqual([own.job.id]);
    expect(await idsIn(`/api/scan-jobs?tenant_profile_id=${other.customer.id}`)).toEqual([]);
    expect((await api('POST', '/api/scan-jobs', { tenant_profile_id: other.customer.id })).status).toBe(404);
    expect(await statusOf(api, 'listMembers', { ...other.idsFor('listMembers'), id: own.job.id })).toBe(404);

    for (const { startAFix } of [own, other]) await startAFix();
    expect(await idsIn('/api/fixes')).toEqual([own.idsFor('getFix').id]);
    for (const { defineAReport } of [own, other]) await defineAReport();
    expect(await idsIn('/api/reports')).toEqual([own.idsFor('getReport').id]);
    expect(await idsIn('/api/report-runs')).toEqual([own.idsFor('getReportRun').id]);
    const byId = [...NEEDS.viewer, ...NEEDS.reporter, ...NEEDS.operator].filter((name) =>
      ROUTES[name].path.includes('{id}'),
    );
    const deletes = (name: OperationName) => Number(['deleteScan', 'deleteReport'].includes(name));
    for (const name of byId.toSorted((a, b) => deletes(a) - deletes(b))) {
      const body = name === 'copyReport' ? { tenant_profile_ids: [own.customer.id] } : undefined;
      expect([name, await statusOf(api, name, other.idsFor(name), body)]).toEqual([name, 404]);
      expect([200, 201, 202, 204, 409], name).toContain(await statusOf(api, name, own.idsFor(name), body));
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
      const fields = { name: 'limited', role, tenant_profile_ids: ids };
      for (const response of [
        await api('POST', '/api/tokens', fields),
        await api('POST', '/api/users', { ...fields, email: 'limited@provider.example' }),
        await api('PATCH', `/api/users/${(await addPerson(installation)).id}`, fields),
      ]) {
        const { error } = await response.json();
        expect([response.status, Object.keys(error.fields)]).toEqual([400, ['tenant_profile_ids']]);
      }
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
