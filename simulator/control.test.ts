import { randomUUID } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import type { ItemFile, SiteFile, TenantFile } from './tenant-file';
import { ANN, exampleSite, exampleTenant } from './testing/example-tenant';
import { column, postBatch, startHarness } from './testing/harness';

const { connect, control, simulator } = await startHarness();

const withSite = (site: Partial<SiteFile>): Partial<TenantFile> => ({ sites: [{ ...exampleSite(), ...site }] });
const withItems = (items: ItemFile[]) => withSite({ lists: [{ title: 'Big', path: 'Big', fillTo: 4, items }] });

describe('a bad tenant file gets a 400 that names the problem', () => {
  test.each([
    ['unknown principal "user:nobody@acme.example"', withSite({ admins: ['user:nobody@acme.example'] })],
    ['unknown principal "site:Nobody"', withSite({ grants: [['site:Nobody', 'Read']] })],
    ['/sites/Works/Big item 1: unknown role "Boss"', withItems([{ id: 1, name: 'a', grants: [[ANN, 'Boss']] }])],
    ['item 1 is defined twice', withItems([{ id: 1, name: 'a', items: [{ id: 1, name: 'b' }] }])],
    ['"site:Crew" cannot be a member', withSite({ admins: ['site:Crew'] })],
    ['sites[0].path', withSite({ path: 'Works' })],
    ['failEvry', { behaviour: JSON.parse('{ "failEvry": 2 }') }],
  ])('%s', async (problem, changes) => {
    const file = exampleTenant(changes);
    const url = `${simulator.url}/control/tenants/${file.tenantId}`;
    const response = await fetch(url, { method: 'PUT', body: JSON.stringify(file) });
    expect(response.status).toBe(400);
    expect((await response.json()).error).toContain(problem);
  });
});

test('an unknown tenant, a taken domain and a bad certificate are refused', async () => {
  const { file } = await connect();
  await expect(control.stats(randomUUID())).rejects.toThrow('404');
  await expect(control.putTenant(exampleTenant({ domain: file.domain }))).rejects.toThrow('409');
  await expect(control.putApp(file.tenantId, randomUUID(), { certificate: 'none' })).rejects.toThrow('PEM');
});

describe('a later load', () => {
  test('keeps apps, counters and every id, whatever comes before them in the file', async () => {
    const { file, read, stats, newToken, origin, site, web, files } = await connect();
    const snapshot = async () => [
      await read(`${site}/_api/site?$select=Id`),
      await read(`${site}/Süd/_api/web?$select=Id`),
      await read(`${files}?$select=Id`),
      await read(
        `${files}/items?$select=UniqueId&$top=3&$expand=RoleAssignments/Member,RoleAssignments/RoleDefinitionBindings`,
      ),
      await read(`${web}/sitegroups/getbyname('Crew')?$expand=Users`),
    ];
    const before = await snapshot();

    const { groups = [], roles = [], lists = [] } = exampleSite();
    await control.putTenant({
      ...file,
      ...withSite({
        groups: [{ title: 'New', members: ['visitor:new@far.example'] }, ...groups],
        roles: [{ name: 'New', high: 0, low: 1 }, ...roles],
        lists: [{ title: 'New', path: 'New' }, ...lists],
      }),
    });
    expect(await snapshot()).toEqual(before);
    expect((await stats()).sharepoint.requests).toBe(2 * before.length);
    await expect(newToken(origin)).resolves.toBeTypeOf('string');
  });

  test('does not fill the id of a deleted item', async () => {
    const { file, read, status, big } = await connect(withItems([{ id: 2, name: 'soon gone' }]));
    await control.putTenant({ ...file, ...withItems([]) });
    expect(column((await read(`${big}/items`)).value, 'Id')).toEqual([1, 3, 4]);
    expect((await read(big)).ItemCount).toBe(3);
    expect(await status(`${big}/items(2)`)).toBe(404);
  });
});

test("the log shows a tenant's requests, their parts, and calls to stray hosts", async () => {
  const { file, send, newToken, origin, site, web } = await connect();
  await send(`${site}/_api/$batch`, postBatch([`GET ${web}/teapots`]));
  await connect().then((other) => other.send(other.web));
  const authorization = `Bearer ${await newToken(origin)}`;
  await fetch('https://stray.sharepoint.com/leak', { headers: { authorization } });
  await fetch('https://stray.sharepoint.com/plain');

  const log = await control.requests(file.tenantId);
  expect(log.filter(({ host }) => host.endsWith('.sharepoint.com'))).toMatchObject([
    { method: 'POST', path: '/sites/Works/_api/$batch', status: 200, batchPart: false, audience: origin },
    { method: 'GET', path: '/sites/Works/_api/web/teapots', status: 404, batchPart: true },
    { host: 'stray.sharepoint.com', path: '/leak', hasToken: true, audience: origin },
    { host: 'stray.sharepoint.com', path: '/plain', hasToken: false, audience: null },
  ]);
});

test('an app can be listed, registered again and deleted', async () => {
  const { file, clientId, newToken, origin } = await connect();
  const [first] = await control.apps(file.tenantId);
  await control.putApp(file.tenantId, clientId, { roles: { graph: [] }, sites: { '/': 'write' } });
  expect(await control.apps(file.tenantId)).toEqual([
    {
      ...first,
      roles: { graph: [], sharepoint: ['Sites.FullControl.All'] },
      certificates: [],
      sites: { '/': 'write' },
    },
  ]);
  await expect(control.putApp(file.tenantId, clientId, { sites: { '/sites/no': 'read' } })).rejects.toThrow('no site');

  await control.deleteApp(file.tenantId, clientId);
  await expect(newToken(origin)).rejects.toThrow('AADSTS700016:');
  await expect(control.deleteApp(file.tenantId, clientId)).rejects.toThrow('404');
});

test('an opaque token works, and the log still knows its audience', async () => {
  const { file, newToken, status, origin, web } = await connect({ behaviour: { opaqueTokens: true } });
  expect(await newToken(origin)).not.toContain('.');
  expect(await status(web)).toBe(200);
  expect((await control.requests(file.tenantId)).at(-1)?.audience).toBe(origin);
});
