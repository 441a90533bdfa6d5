import { describe, expect, test } from 'vitest';
import { GROUPS } from '../testing/example-tenant';
import { column, GRAPH, postJson, SECRET, startHarness } from '../testing/harness';

const { connect } = await startHarness();
const acme = await connect();
const V1 = `${GRAPH}/v1.0`;
const bearer = (token: string) => ({ headers: { authorization: `Bearer ${token}` } });

async function allPages({ read }: typeof acme, first: string) {
  const pages = [await read(first)];
  while (pages.at(-1)['@odata.nextLink']) pages.push(await read(pages.at(-1)['@odata.nextLink']));
  return pages;
}

describe('access', () => {
  test('takes a token got with a secret, and refuses one for SharePoint', async () => {
    const root = `${V1}/sites/root`;
    expect(await acme.status(root, bearer(await acme.newToken(GRAPH, { clientSecret: SECRET })))).toBe(200);
    expect(await acme.status(root, bearer(await acme.newToken(acme.origin)))).toBe(401);
    expect((await fetch(root)).status).toBe(401);
  });

  test('asks for a role per route, and shows only the ids of users that the app may not read', async () => {
    const { status, read } = await connect({}, { roles: { graph: ['GroupMember.Read.All'] } });
    expect(await status(`${V1}/sites/getAllSites`)).toBe(403);
    expect(await status(`${V1}/directoryRoles/${GROUPS.role}/members`)).toBe(403);
    expect((await read(`${V1}/groups/${GROUPS.team}/owners`)).value).toEqual([
      { '@odata.type': '#microsoft.graph.user', id: expect.any(String) },
    ]);
  });

  test('denyGraph refuses the paths that it names', async () => {
    const { status } = await connect({ behaviour: { denyGraph: ['/owners'] } });
    expect(await status(`${V1}/groups/${GROUPS.team}/owners`)).toBe(403);
    expect(await status(`${V1}/groups/${GROUPS.team}/members`)).toBe(200);
  });

  test.each(['/teapots', '/sites/root?$select=colour', '/sites/getAllSites?$skip=1'])(
    '%s is an error',
    async (path) => {
      expect(await acme.status(V1 + path)).toBe(400);
    },
  );
});

describe('sites', () => {
  test('discovery pages through another path, and keeps its $select', async () => {
    const sites = Array.from({ length: 201 }, (_, n) => ({ path: `/sites/s${n}`, title: `Site ${n}` }));
    const many = await connect({ sites });
    const [first, second] = await allPages(many, `${V1}/sites/getAllSites?$select=webUrl`);
    expect(first['@odata.nextLink']).toContain('/sites/oneDrive.getAllSites?');
    expect(second).toEqual({ value: [{ webUrl: `${many.origin}/sites/s200` }] });
  });

  test('the root names the host although the file has no root site', async () => {
    const { read, origin } = await connect({ sites: [] });
    expect((await read(`${V1}/sites/root`)).webUrl).toBe(origin);
    expect((await read(`${V1}/sites/getAllSites`)).value).toEqual([]);
  });

  test('discovery can list subsites, after an empty page', async () => {
    const odd = await connect({ behaviour: { discoveryListsSubsites: true, emptyPages: true } });
    const [empty, full] = await allPages(odd, `${V1}/sites/getAllSites`);
    expect(empty.value).toEqual([]);
    expect(column(full.value, 'webUrl')).toContain(`${odd.site}/S%C3%BCd`);
  });
});

describe('groups', () => {
  test('transitive members survive a cycle and leave out a deleted group', async () => {
    const { value } = await acme.read(`${V1}/groups/${GROUPS.outer}/transitiveMembers?$select=mail,userType`);
    expect(value).toEqual([
      { '@odata.type': '#microsoft.graph.user', mail: 'ann@acme.example', userType: 'Member' },
      { '@odata.type': '#microsoft.graph.group', mail: null },
      { '@odata.type': '#microsoft.graph.user', mail: 'gil@partner.example', userType: 'Guest' },
    ]);
  });

  test('accountEnabled comes only when selected', async () => {
    const members = `${V1}/groups/${GROUPS.team}/members`;
    expect((await acme.read(members)).value[0]).not.toHaveProperty('accountEnabled');
    expect((await acme.read(`${members}?$select=accountEnabled`)).value[0].accountEnabled).toBe(false);
  });

  test('a page holds 100 members whatever $top asks', async () => {
    const users = Array.from({ length: 150 }, (_, n) => ({ upn: `u${n}@acme.example`, name: `User ${n}` }));
    const groups = [{ id: GROUPS.team, name: 'All', members: users.map(({ upn }) => `user:${upn}`) }];
    const pages = await allPages(
      await connect({ users, groups, sites: [] }),
      `${V1}/groups/${GROUPS.team}/members?$top=999`,
    );
    expect(pages.map((page) => page.value.length)).toEqual([100, 50]);
  });

  test.each([
    [`/groups/${GROUPS.deleted}`, 404],
    [`/groups/${GROUPS.role}/members`, 404],
    [`/directoryRoles/${GROUPS.team}/members`, 404],
    [`/directoryRoles/${GROUPS.role}/members`, 200],
    [`/directoryRoles(roleTemplateId='${GROUPS.role}')/members`, 200],
  ])('%s answers %i', async (path, status) => {
    expect(await acme.status(V1 + path)).toBe(status);
  });
});

describe('a batch', () => {
  const get = (id: number, url = '/sites/root') => ({ id: String(id), method: 'GET', url });

  test('answers each part on its own, out of order', async () => {
    const requests = [
      get(1),
      get(2, `/groups/${GROUPS.deleted}`),
      { ...get(3), dependsOn: ['2'] },
      get(4, '/v1.0/sites/root'),
    ];
    expect((await acme.read(`${V1}/$batch`, postJson({ requests }))).responses).toMatchObject([
      { id: '4', status: 400 },
      { id: '3', status: 424 },
      { id: '2', status: 404, body: { error: { code: 'Request_ResourceNotFound' } } },
      { id: '1', status: 200, body: { webUrl: acme.origin } },
    ]);
  });

  test.each([
    ['20 parts', Array.from({ length: 20 }, (_, n) => get(n)), 200],
    ['21 parts', Array.from({ length: 21 }, (_, n) => get(n)), 400],
    ['a repeated id', [get(1), get(1)], 400],
    ['an absolute address', [get(1, `${V1}/sites/root`)], 400],
  ])('with %s', async (_, requests, status) => {
    expect(await acme.status(`${V1}/$batch`, postJson({ requests }))).toBe(status);
  });
});

test.each([
  ['/users?$top=1&$select=displayName', 'User.Read.All', 'Ann'],
  ['/groups?$top=1&$select=displayName', 'GroupMember.Read.All', 'Team'],
  ['/directoryRoles?$select=displayName', 'RoleManagement.Read.Directory', 'Global Administrator'],
])('%s needs %s', async (path, role, displayName) => {
  expect((await (await connect({}, { roles: { graph: [role] } })).read(V1 + path)).value).toEqual([{ displayName }]);
  expect(await (await connect({}, { roles: { graph: ['Sites.Read.All'] } })).status(V1 + path)).toBe(403);
});
