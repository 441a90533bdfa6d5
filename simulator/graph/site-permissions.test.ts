import { randomUUID } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { GRAPH, partStatuses, postBatch, startHarness } from '../testing/harness';
import { graphCaller, PEOPLE, tenantWithPeople } from '../testing/people';

const { connect, control, simulator } = await startHarness();
const SELECTED = { graph: ['Sites.Selected'], sharepoint: ['Sites.Selected'] };
const grantOf = (id: string, role: string) => ({
  roles: [role],
  grantedToIdentities: [{ application: { id, displayName: 'Scan' } }],
});

describe('a site is found by its address', async () => {
  const { file, newToken } = await connect();
  const graph = graphCaller(await newToken(GRAPH));
  const host = `${file.domain}.sharepoint.com`;

  test.each([
    [':/sites/works', 'Works'],
    [':/sites/Works:', 'Works'],
    [':/sites/Works/Süd', 'South'],
    ['', 'Home'],
    [':/', 'Home'],
  ])('{host}%s', async (path, name) => {
    const { body } = await graph(`GET /sites/${host}${path}`);
    expect(body.name).toBe(name);
    expect((await graph(`GET /sites/${body.id}`)).body).toEqual(body);
  });

  test("unless it is missing, locked or another tenant's", async () => {
    expect((await graph(`GET /sites/${host}:/sites/nowhere`)).status).toBe(404);
    expect((await graph(`GET /sites/${host}:/sites/shut`)).status).toBe(423);
    expect(await graph('GET /sites/other.sharepoint.com:/sites/Works')).toMatchObject({
      status: 400,
      body: { error: { code: 'invalidRequest', message: 'Invalid hostname for this tenancy' } },
    });
  });
});

test('Sites.Selected opens the sites that are granted, as far as they are granted, across loads', async () => {
  const sites = { '/sites/works': 'read', '/': 'fullcontrol', '/sites/shut': 'fullcontrol' } as const;
  const { file, status, send, origin, site, web } = await connect({}, { roles: SELECTED, sites });
  await control.putTenant({ ...file, sites: [...(file.sites ?? []), { path: '/sites/new', title: 'New' }] });

  expect(await status(`${origin}/_api/web/roleassignments`)).toBe(200);
  const batch = await send(`${site}/_api/$batch`, postBatch([`GET ${web}`, `GET ${web}/roleassignments`]));
  expect(await partStatuses(batch)).toEqual([200, 403]);
  for (const path of ['new', 'shut']) expect(await status(`${origin}/sites/${path}/_api/web`)).toBe(403);

  const inGraph = (path: string) => status(`${GRAPH}/v1.0/sites/${path.replace('{host}', new URL(origin).host)}`);
  expect(await inGraph('{host}:/sites/Works')).toBe(200);
  for (const path of ['{host}:/sites/new', 'root', 'getAllSites', '{host}/permissions'])
    expect(await inGraph(path)).toBe(403);
});

test("a grant is nothing to SharePoint without SharePoint's own role", async () => {
  const { status, web } = await connect(
    {},
    { roles: { ...SELECTED, sharepoint: [] }, sites: { '/sites/Works': 'fullcontrol' } },
  );
  expect(await status(web)).toBe(403);
});

test('an app with Sites.FullControl.All grants, raises and revokes', async () => {
  const { file, clientId, newToken, status, origin, web } = await connect(
    { behaviour: { siteGrantsStartAsWrite: true } },
    { roles: { ...SELECTED, graph: ['Sites.FullControl.All'] } },
  );
  const graph = graphCaller(await newToken(GRAPH));
  const all = `/sites/${(await graph(`GET /sites/${new URL(origin).host}:/sites/Works`)).body.id}/permissions`;
  expect((await graph(`POST ${all}`, grantOf(clientId, 'fullcontrol'))).status).toBe(400);
  const created = await graph(`POST ${all}`, grantOf(clientId, 'write'));
  const { roles, ...listed } = created.body;
  expect([created.status, roles]).toEqual([201, ['write']]);
  expect((await graph(`GET ${all}`)).body.value).toEqual([listed]);
  expect(await status(`${web}/roleassignments`)).toBe(403);

  await graph(`PATCH ${all}/${listed.id}`, { roles: ['fullcontrol'] });
  expect((await graph(`GET ${all}/${listed.id}`)).body.roles).toEqual(['fullcontrol']);
  expect((await control.apps(file.tenantId))[0]?.sites).toEqual({ '/sites/Works': 'fullcontrol' });
  expect(await status(`${web}/roleassignments`)).toBe(200);

  expect((await graph(`DELETE ${all}/${listed.id}`)).status).toBe(204);
  expect((await graph(`DELETE ${all}/${listed.id}`)).status).toBe(404);
  expect(await status(web)).toBe(403);
});

test('of people, only a Global Administrator with the scope grants a site', async () => {
  const { file, graphAs } = await tenantWithPeople(simulator.url);
  const post = async (upn: string, scope?: string) => {
    const path = `/sites/${file.domain}.sharepoint.com:/sites/Works:/permissions`;
    return (await (await graphAs(upn, scope))(`POST ${path}`, grantOf(randomUUID(), 'fullcontrol'))).status;
  };
  expect(await post(PEOPLE.apps)).toBe(403);
  expect(await post(PEOPLE.global, 'Application.ReadWrite.All')).toBe(403);
  expect(await post(PEOPLE.global)).toBe(201);
});
