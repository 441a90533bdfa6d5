import { randomUUID } from 'node:crypto';
import { decodeJwt } from 'jose';
import { describe, expect, test } from 'vitest';
import type { TenantFile } from '../../tenant-file';
import { asKeyCredential, makeCertificate } from '../../testing/certificate';
import { appToken, GRAPH, startHarness } from '../../testing/harness';
import { type GraphCaller, graphCaller, PEOPLE, tenantWithPeople } from '../../testing/people';

const GRAPH_API = '00000003-0000-0000-c000-000000000000';
const SHAREPOINT_API = '00000003-0000-0ff1-ce00-000000000000';
const USER_READ_ALL = 'df021288-bdef-4463-88db-98f22de89214';
const FULL_CONTROL = '678536fe-1083-478a-9c59-b99265e6b0d3';
const UPSERT = { prefer: 'create-if-missing' };

const { simulator, control, certificate, clientCertificate } = await startHarness();
const registration = { displayName: 'Scan', keyCredentials: [asKeyCredential(certificate)] };

async function withApp(behaviour: TenantFile['behaviour'] = {}) {
  const tenant = await tenantWithPeople(simulator.url, { behaviour });
  const admin = await tenant.graphAs();
  const { body: app } = await admin("PATCH /applications(uniqueName='scan')", registration, UPSERT);
  const token = (resource = GRAPH) =>
    appToken(resource, { clientId: app.appId, authority: tenant.authority, clientCertificate });
  const addPrincipal = () => admin('POST /servicePrincipals', { appId: app.appId });
  return { ...tenant, admin, app, token, addPrincipal };
}

async function grant(graph: GraphCaller, principalId: string, api: string, appRoleId: string) {
  const resourceId = (await graph(`GET /servicePrincipals(appId='${api}')?$select=id`)).body.id;
  return graph(`POST /servicePrincipals/${resourceId}/appRoleAssignedTo`, { principalId, resourceId, appRoleId });
}

test('an app gets tokens once it has a principal, roles as they are granted, and nothing once deleted', async () => {
  const { admin, app, token, addPrincipal, apps } = await withApp();
  await expect(token()).rejects.toThrow('AADSTS7000229:');
  const { id } = (await addPrincipal()).body;
  expect((await addPrincipal()).status).toBe(409);
  expect(decodeJwt(await token()).roles).toBeUndefined();

  await grant(admin, id, SHAREPOINT_API, FULL_CONTROL);
  const { body: granted } = await grant(admin, id, GRAPH_API, USER_READ_ALL);
  expect((await grant(admin, id, GRAPH_API, USER_READ_ALL)).body.error.message).toContain('already exists');
  expect((await grant(admin, id, GRAPH_API, FULL_CONTROL)).body.error.message).toContain('not found on application');
  expect(decodeJwt(await token()).roles).toEqual(['User.Read.All']);
  expect(decodeJwt(await token(SHAREPOINT_API)).roles).toEqual(['Sites.FullControl.All']);

  await admin(`DELETE /servicePrincipals/${granted.resourceId}/appRoleAssignedTo/${granted.id}`);
  expect((await admin(`GET /servicePrincipals/${id}/appRoleAssignments`)).body.value).toMatchObject([
    { appRoleId: FULL_CONTROL },
  ]);

  expect((await admin(`DELETE /applications/${app.id}`)).status).toBe(204);
  expect((await admin(`DELETE /applications(appId='${app.appId}')`)).status).toBe(404);
  await expect(token()).rejects.toThrow('AADSTS700016:');
  expect((await apps())[0]).toMatchObject({ objectId: app.id, deleted: true, hasPrincipal: false });
});

test('a resource has the real role ids, and another object id in each tenant', async () => {
  const read = async () => (await (await withApp()).admin(`GET /servicePrincipals(appId='${SHAREPOINT_API}')`)).body;
  const [one, other] = [await read(), await read()];
  expect(one.appRoles).toContainEqual(expect.objectContaining({ id: FULL_CONTROL, value: 'Sites.FullControl.All' }));
  expect(one.id).not.toBe(other.id);
});

test('an upsert updates the app that has the name, and a deleted app keeps its name', async () => {
  const { admin, app } = await withApp();
  const byName = "/applications(uniqueName='scan')";
  expect((await admin(`PATCH ${byName}`, { displayName: 'Renamed' }, UPSERT)).status).toBe(204);
  expect((await admin(`GET ${byName}?$select=id,displayName`)).body).toEqual({ id: app.id, displayName: 'Renamed' });
  expect((await admin("PATCH /applications(uniqueName='other')", registration)).status).toBe(404);
  await admin(`DELETE ${byName}`);
  expect((await admin(`PATCH ${byName}`, registration, UPSERT)).body.error.message).toContain(
    'uniqueName already exists',
  );
});

test('a PATCH replaces the keys, keeps a given keyId, and shows a key only when it is selected', async () => {
  const { admin, app, token, addPrincipal } = await withApp();
  await addPrincipal();
  const next = { ...asKeyCredential(await makeCertificate()), keyId: randomUUID() };
  await admin(`PATCH /applications/${app.id}`, { keyCredentials: [...app.keyCredentials, next] });
  await token();
  await admin(`PATCH /applications/${app.id}`, { keyCredentials: [next] });
  await expect(token()).rejects.toThrow('AADSTS700027:');
  expect((await admin(`GET /applications/${app.id}`)).body.keyCredentials).toMatchObject([{ ...next, key: null }]);
  expect((await admin(`GET /applications/${app.id}?$select=keyCredentials`)).body.keyCredentials).toMatchObject([next]);
});

test.each([
  ['no name', { displayName: undefined }],
  ['an unknown property', { colour: 'red' }],
  ['a key in PEM', { keyCredentials: [{ ...asKeyCredential(certificate), key: btoa(certificate.pem) }] }],
  [
    'a key that outlasts its certificate',
    { keyCredentials: [{ ...asKeyCredential(certificate), endDateTime: '2999-01-01T00:00:00Z' }] },
  ],
])('an app with %s is refused', async (_, changes) => {
  const { admin, apps } = await withApp();
  expect((await admin('POST /applications', { ...registration, ...changes })).status).toBe(400);
  expect((await apps()).filter(({ foreign }) => !foreign)).toHaveLength(1);
});

describe('who may write', () => {
  test('a Cloud Application Administrator may do all but grant Graph roles', async () => {
    const { graphAs } = await tenantWithPeople(simulator.url);
    const carl = await graphAs(PEOPLE.apps);
    const { appId } = (await carl('POST /applications', registration)).body;
    const { id } = (await carl('POST /servicePrincipals', { appId })).body;
    expect((await grant(carl, id, SHAREPOINT_API, FULL_CONTROL)).status).toBe(201);
    expect(await grant(carl, id, GRAPH_API, USER_READ_ALL)).toMatchObject({
      status: 403,
      body: { error: { code: 'Authorization_RequestDenied' } },
    });
    expect((await grant(await graphAs(PEOPLE.privileged), id, GRAPH_API, USER_READ_ALL)).status).toBe(201);
  });

  test('a Global Administrator needs the scope too, and an app cannot delete itself', async () => {
    const { graphAs, app, token, addPrincipal } = await withApp();
    const { id } = (await addPrincipal()).body;
    expect((await (await graphAs(PEOPLE.global, 'User.Read'))('POST /applications', registration)).status).toBe(403);
    const narrow = await graphAs(PEOPLE.global, 'Application.ReadWrite.All');
    expect((await grant(narrow, id, SHAREPOINT_API, FULL_CONTROL)).status).toBe(403);
    expect((await graphCaller(await token())(`DELETE /applications/${app.id}`)).status).toBe(403);
  });

  test.each([
    [false, 204, 0],
    [true, 403, 1],
  ])(
    'with refuseSelfRemoval %s, the platform app deleting its principal gets %i',
    async (refuseSelfRemoval, status, left) => {
      const { graphAs, clientId, homeTenantId, apps } = await tenantWithPeople(simulator.url, {
        behaviour: { refuseSelfRemoval },
      });
      const admin = await graphAs();
      const own = `/servicePrincipals(appId='${clientId}')`;
      expect((await admin(`GET ${own}`)).body.appOwnerOrganizationId).toBe(homeTenantId);
      expect((await admin(`DELETE ${own}`)).status).toBe(status);
      expect(await apps()).toHaveLength(left);
    },
  );
});

test('maxCertificateDays counts from the start of a certificate to its end', async () => {
  expect((await withApp({ maxCertificateDays: 59 })).app.error.code).toBe('CredentialInvalidLifetimeAsPerAppPolicy');
  expect((await withApp({ maxCertificateDays: 61 })).app.displayName).toBe('Scan');
});

describe('replicationLag', () => {
  const thrice = async <T>(attempt: () => Promise<T>) => [await attempt(), await attempt(), await attempt()] as const;
  const statuses = (answers: readonly { status: number }[]) => answers.map(({ status }) => status);

  test('fails the first tries of each step', async () => {
    const { admin, app, token, addPrincipal } = await withApp({ replicationLag: 2 });
    expect(statuses(await thrice(() => admin(`GET /applications/${app.id}`)))).toEqual([404, 404, 200]);
    const principals = await thrice(addPrincipal);
    expect(statuses(principals)).toEqual([400, 403, 201]);
    const { id } = principals[2].body;
    expect(statuses(await thrice(() => grant(admin, id, GRAPH_API, USER_READ_ALL)))).toEqual([404, 400, 201]);

    await expect(token()).rejects.toThrow('AADSTS700016:');
    await expect(token()).rejects.toThrow('AADSTS7000229:');
    const tokens = await thrice(token);
    expect(tokens.map((each) => decodeJwt(each).roles)).toEqual([undefined, undefined, ['User.Read.All']]);
    expect(statuses(await thrice(() => graphCaller(tokens[2])('GET /users')))).toEqual([401, 401, 200]);
    expect((await graphCaller(tokens[0])('GET /users')).status).toBe(403);
  });

  test('spares an app of the control API', async () => {
    const { file, authority, graphAs } = await tenantWithPeople(simulator.url, { behaviour: { replicationLag: 2 } });
    const clientId = randomUUID();
    await control.putApp(file.tenantId, clientId, { certificate: certificate.pem });
    const token = await appToken(GRAPH, { clientId, authority, clientCertificate });
    expect((await graphCaller(token)('GET /users')).status).toBe(200);
    expect((await (await graphAs())(`DELETE /applications(appId='${clientId}')`)).status).toBe(204);
  });
});
