import { expect, test } from 'vitest';
import type { Behaviour } from '../tenant-file';
import { partsOf, watchChanges } from '../testing/changes';
import { ANN, GUEST, LINKS } from '../testing/example-tenant';
import { column, partStatuses, postBatch, postJson, startHarness } from '../testing/harness';

const harness = await startHarness();
const POST = { method: 'POST' };
const [READ, EDIT, CONTRIBUTE] = [1073741826, 1073741830, 1073741827];
const LINK = `link:${LINKS.people}`;

/** File 2 is unique, and holds the link and one grant of folder 1. The subsite and its list are unique too. */
async function connect(behaviour: Behaviour = {}) {
  const acme = await watchChanges(harness, { behaviour });
  await acme.edit(({ site, item }) => {
    item(2).grants = [
      [LINK, 'Contribute'],
      [GUEST, 'Read'],
    ];
    const grants = [['site:Crew', 'Edit']];
    Object.assign(site.webs?.[0] ?? {}, { grants, lists: [{ title: 'Maps', path: 'Maps', grants }] });
  });
  const folder = `${acme.files}/items(1)`;
  const [link, guest] = column((await acme.read(`${folder}/roleassignments`)).value, 'PrincipalId');
  const crew = (await acme.read(`${acme.web}/sitegroups/getbyname('Crew')`)).Id;
  return {
    ...acme,
    folder,
    south: `${acme.site}/Süd/_api/web`,
    ids: { link, guest, crew },
    written: (url: string, init: object = POST) => acme.loggedDuring(() => acme.read(url, init)),
    current: async () => partsOf(await harness.control.tenant(acme.file.tenantId)),
  };
}

const removal = (object: string, principal: unknown, role: number) =>
  `${object}/roleassignments/removeroleassignment(principalid=${principal},roledefid=${role})`;

test('unsharing takes the link, its group and its grants below, and logs the topmost', async () => {
  const { folder, written, current, read, web, ids } = await connect();
  const request = postJson({ linkKind: 6, shareId: LINKS.people });
  expect(await written(`${folder}/unshareLink`, request)).toEqual(['Group: 3', 'Item 1: 12']);
  const { item } = await current();
  expect([item(1).links, item(2).grants]).toEqual([[], [[GUEST, 'Read']]]);
  expect(column((await read(`${web}/sitegroups`)).value, 'Id')).not.toContain(ids.link);
});

test('unsharing changes nothing for another kind, another id or an inherited link', async () => {
  const { folder, files, written } = await connect();
  expect(await written(`${folder}/unshareLink`, postJson({ linkKind: 4, shareId: LINKS.people }))).toEqual([]);
  expect(await written(`${folder}/unshareLink`, postJson({ linkKind: 6 }))).toEqual([]);
  expect(await written(`${files}/items(2)/unshareLink`, postJson({ linkKind: 6, shareId: LINKS.people }))).toEqual([]);
});

test('a removal takes one binding, here and below, and the last one leaves the object unique', async () => {
  const { folder, files, ids, written, current, read } = await connect();
  expect(await written(removal(folder, ids.guest, READ))).toEqual(['Item 1: 12']);
  expect((await current()).item(1).grants).toEqual([
    [LINK, 'Contribute'],
    [GUEST, 'Drop box'],
  ]);
  expect(await read(removal(`${files}/items(2)`, ids.link, CONTRIBUTE), POST)).toEqual({ 'odata.null': true });
  expect(await read(`${files}/items(2)?$select=HasUniqueRoleAssignments&$expand=RoleAssignments`)).toEqual({
    HasUniqueRoleAssignments: true,
    RoleAssignments: [],
  });
});

test('a removal at the root reaches subsites and their lists', async () => {
  const { web, south, ids, written, read } = await connect();
  expect(await written(removal(web, ids.crew, EDIT))).toEqual(['Web: 12']);
  expect((await read(`${south}/lists/getbytitle('Maps')/roleassignments`)).value).toEqual([]);
});

test('a reset kills the links of the object, and leaves unique objects below unique', async () => {
  const { folder, files, written, current } = await connect();
  expect(await written(`${folder}/resetroleinheritance`)).toEqual(['Group: 3', 'Item 1: 18']);
  const { item } = await current();
  expect([item(1).grants, item(1).links, item(2).grants]).toEqual([undefined, [], [[GUEST, 'Read']]]);
  expect(await written(`${files}/items(9)/resetroleinheritance`)).toEqual([]);
});

test.each([
  [false, ['Web: 18']],
  [true, ['Web: 18', 'List: 18']],
])('with webResetResetsLists %s, resetting a web logs %j', async (webResetResetsLists, records) => {
  const { south, written } = await connect({ webResetResetsLists });
  expect(await written(`${south}/resetroleinheritance`)).toEqual(records);
});

test('writes that make no sense are refused, and change nothing', async () => {
  const { web, files, big, folder, ids, status, loggedDuring, edit } = await connect();
  await edit(({ site }) => Object.assign(site.lists?.[1] ?? {}, { grants: [[ANN, 'Read']] }));
  const records = await loggedDuring(async () => {
    expect(await status(removal(files, ids.crew, EDIT), POST)).toBe(400);
    expect(await status(removal(folder, ids.crew, EDIT), POST)).toBe(404);
    expect(await status(removal(folder, ids.guest, 5), POST)).toBe(404);
    expect(await status(removal(folder, 'x', READ), POST)).toBe(400);
    expect(await status(removal(folder, ids.guest, EDIT), POST)).toBe(200);
    expect(await status(`${web}/resetroleinheritance`, POST)).toBe(400);
    expect(await status(`${folder}/resetroleinheritance`)).toBe(405);
    expect(await status(`${big}/resetroleinheritance`, POST)).toBe(429);
    expect(await status(`${web}/lists/getbytitle('Style Library')/resetroleinheritance`, POST)).toBe(403);
  });
  expect(records).toEqual([]);
});

test('each write of a batch sees those before it', async () => {
  const { site, folder, ids, send } = await connect();
  const lines = [`POST ${folder}/resetroleinheritance`, `POST ${removal(folder, ids.guest, READ)}`, `GET ${folder}`];
  expect(await partStatuses(await send(`${site}/_api/$batch`, postBatch(lines)))).toEqual([200, 400, 200]);
});

test('the next load is compared with the written state', async () => {
  const { folder, ids, read, loggedDuring, logged, current } = await connect();
  await read(removal(folder, ids.guest, READ), POST);
  expect(await loggedDuring(async () => harness.control.putTenant((await current()).file))).toEqual([]);
  expect(await logged(() => {})).toEqual(['Item 1: 11', 'Item 2: 11']);
});

test('a write needs full control, and a site that is not read-only', async () => {
  const reader = await harness.connect({}, { roles: { sharepoint: ['Sites.ReadWrite.All'] } });
  expect(await reader.status(`${reader.files}/items(1)/resetroleinheritance`, POST)).toBe(403);

  const { folder, siteApi, edit, status, read } = await connect();
  await edit(({ site }) => Object.assign(site, { readOnly: true }));
  expect(await status(`${folder}/resetroleinheritance`, POST)).toBe(403);
  expect(await status(`${folder}/roleassignments`)).toBe(200);
  expect((await read(siteApi)).ReadOnly).toBe(true);
});

test('with ignoreWrites a write succeeds and changes nothing', async () => {
  const { folder, written, current } = await connect({ ignoreWrites: true });
  expect(await written(`${folder}/resetroleinheritance`)).toEqual([]);
  expect((await current()).item(1).grants).toHaveLength(3);
});
