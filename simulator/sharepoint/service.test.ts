import { describe, expect, test } from 'vitest';
import { GROUPS } from '../testing/example-tenant';
import { column, GRAPH, partStatuses, postBatch, SECRET, startHarness } from '../testing/harness';

const { connect } = await startHarness();
const acme = await connect();
const { read, send, status, origin, site, web, files } = acme;

describe('access', () => {
  test.each([
    ['for Graph', () => acme.newToken(GRAPH)],
    ['for the OneDrive host', () => acme.newToken(origin.replace('.', '-my.'))],
    ['got with a secret', () => acme.newToken(origin, { clientSecret: SECRET })],
    ['of another tenant', () => connect().then((other) => other.newToken(other.origin))],
    ['that is no token', async () => 'nonsense'],
  ])('a token %s gets 401', async (_, token) => {
    expect(await status(web, { headers: { authorization: `Bearer ${await token()}` } })).toBe(401);
  });

  test('Sites.Read.All reads content, but neither assignments nor the members of links', async () => {
    const reader = await connect({}, { roles: { sharepoint: ['Sites.Read.All'] } });
    expect(await reader.status(`${reader.files}/items`)).toBe(200);
    expect(await reader.status(`${reader.web}/sitegroups/getbyname('Crew')/users`)).toBe(200);
    expect(await reader.status(`${reader.web}/sitegroups?$expand=Users`)).toBe(403);
    expect(await reader.status(`${reader.web}/roleassignments`)).toBe(403);
    expect(await reader.status(`${reader.files}/items(1)?$expand=RoleAssignments`)).toBe(403);
  });

  test('an app without a role reads nothing', async () => {
    const stranger = await connect({}, { roles: { sharepoint: [] } });
    expect(await stranger.status(stranger.web)).toBe(403);
  });
});

describe('addresses', () => {
  test('are case-insensitive, and answers keep the spelling of the file', async () => {
    expect(await read(`${origin}/SITES/works/sÜd/_API/Site?$select=Url`)).toEqual({ Url: site });
  });

  test.each(['/sites/none', '/sites/Works/Files', '/none'])('%s is no web', async (path) => {
    const response = await send(`${origin}${path}/_api/web`);
    expect([response.status, await response.text()]).toEqual([404, '404 FILE NOT FOUND']);
  });

  test('a locked site refuses all below it', async () => {
    expect(await status(`${origin}/sites/shut/_api/web`)).toBe(403);
    expect(await status(`${origin}/sites/shut/any/_api/web`)).toBe(403);
  });

  test('a moved site redirects', async () => {
    const redirectTo = 'https://moved.sharepoint.com/sites/New';
    const moved = await connect({ sites: [{ path: '/sites/Works', title: 'Works', redirectTo }] });
    const response = await moved.send(moved.web);
    expect([response.status, response.headers.get('location')]).toEqual([308, `${redirectTo}/_api/web`]);
  });

  test.each([
    ['/teapots', 404],
    ["/lists/getbytitle('None')", 404],
    ["/lists(guid'1')", 400],
    ['/getuserbyid(999)', 500],
    ['?$select=Colour', 400],
    ['?$select=constructor', 400],
    ['?$expand=Title', 400],
    ['/lists?$select=RootFolder/Name', 400],
    ["/lists/getbytitle('Tasks')/roleassignments?$expand=Member&$select=Member/Colour", 400],
    ['/lists?$filter=Hidden eq true or Hidden eq false', 400],
    ['/lists?$orderby=Title', 400],
    ['/getsubwebsfilteredforcurrentuser(nWebTemplateFilter=-1,nConfigurationFilter=-1)?$select=Url', 400],
  ])('web%s answers %i', async (path, expected) => {
    const response = await send(web + path);
    expect(response.status).toBe(expected);
    expect(await response.json()).toHaveProperty(['odata.error', 'message', 'value']);
  });

  test('a method or a format that is not served is an error', async () => {
    expect(await status(web, { method: 'DELETE' })).toBe(405);
    expect(await status(web, { headers: { accept: '*/*' } })).toBe(406);
  });
});

describe('what is sent', () => {
  test('only the selected fields, and costly ones never by default', async () => {
    expect(await read(`${files}?$select=ItemCount,RootFolder/ServerRelativeUrl&$expand=RootFolder`)).toEqual({
      ItemCount: 251,
      RootFolder: { ServerRelativeUrl: '/sites/Works/Files' },
    });
    expect(await read(files)).not.toHaveProperty('HasUniqueRoleAssignments');
    expect(await read(files)).not.toHaveProperty('IsSystemList');
  });

  test("an inheriting object gives its parent's assignments, and a unique one may have none", async () => {
    const query = '?$select=HasUniqueRoleAssignments&$expand=RoleAssignments';
    const folder = await read(`${files}/items(1)${query}`);
    expect(folder.RoleAssignments).toEqual([{ PrincipalId: expect.any(Number) }, { PrincipalId: expect.any(Number) }]);
    expect(await read(`${files}/items(2)${query}`)).toEqual({ ...folder, HasUniqueRoleAssignments: false });
    expect(await read(`${web}/lists/getbytitle('Tasks')${query}`)).toEqual({
      RoleAssignments: [],
      HasUniqueRoleAssignments: true,
    });
  });

  test('a site admin is a flag on a user, who may be hidden', async () => {
    expect((await read(`${web}/siteusers?$filter=IsSiteAdmin eq true`)).value).toMatchObject([
      { LoginName: `c:0o.c|federateddirectoryclaimprovider|${GROUPS.team}_o`, IsHiddenInUI: true, PrincipalType: 4 },
    ]);
  });

  test("standard roles and claims are named in the tenant's language", async () => {
    const dutch = await connect({ language: 'nl' });
    const names = column((await dutch.read(`${dutch.web}/roledefinitions`)).value, 'Name');
    expect(names).toEqual(expect.arrayContaining(['Volledig beheer', 'Lezen', 'Drop box']));
    expect(column((await dutch.read(`${dutch.web}/siteusers`)).value, 'Title')).toContain('Iedereen');
  });

  test('every site has plumbing with unique permissions', async () => {
    const { value } = await read(`${origin}/_api/web/lists?$select=Hidden,IsCatalog,HasUniqueRoleAssignments`);
    expect(value).toEqual([
      { Hidden: true, IsCatalog: false, HasUniqueRoleAssignments: true },
      { Hidden: false, IsCatalog: true, HasUniqueRoleAssignments: true },
    ]);
  });
});

describe('a batch', () => {
  const batch = `${site}/_api/$batch`;
  const sharing = `POST ${files}/items(1)/GetSharingInformation`;

  test('goes on after a failed part, and refuses parts for other sites', async () => {
    const lines = [`GET ${files}/items(999)`, sharing, `GET ${site}/Süd/_api/web`, `GET ${origin}/_api/web`];
    const response = await send(batch, postBatch(lines));
    expect(response.headers.get('content-type')).toMatch(/^multipart\/mixed; boundary=batchresponse_/);
    expect(await partStatuses(response)).toEqual([404, 200, 200, 400]);
  });

  test('can stop at a failed part', async () => {
    const other = await connect({ behaviour: { batchStopsAtFailure: true } });
    const lines = [`GET ${other.web}`, `GET ${other.web}/teapots`, `GET ${other.web}`];
    expect(await partStatuses(await other.send(`${other.site}/_api/$batch`, postBatch(lines)))).toEqual([200, 404]);
  });

  test.each([
    ['100 parts', postBatch(Array(100).fill(`GET ${web}`)), 200],
    ['101 parts', postBatch(Array(101).fill(`GET ${web}`)), 400],
    ['over 2 MB', postBatch([`GET ${web}?${'x'.repeat(2 ** 21)}`]), 413],
    ['a POST outside a changeset', postBatch([sharing], { changesets: false }), 400],
    ['a relative address', postBatch(['GET /_api/web']), 400],
    ['no closing boundary', { ...postBatch([]), body: '--batch\r\n' }, 400],
  ])('with %s', async (_, request, expected) => {
    expect(await status(batch, request)).toBe(expected);
  });
});
