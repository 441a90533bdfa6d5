// A client that we did not write, as a check that the simulator does not merely agree with our own.
import { BearerToken, BrowserFetch, DefaultParse } from '@pnp/queryable';
import { DefaultHeaders, DefaultInit, spfi } from '@pnp/sp';
import '@pnp/sp/batching.js';
import '@pnp/sp/items/index.js';
import '@pnp/sp/lists/index.js';
import '@pnp/sp/security/index.js';
import '@pnp/sp/sharing/index.js';
import '@pnp/sp/site-groups/index.js';
import '@pnp/sp/sites/index.js';
import '@pnp/sp/webs/index.js';
import { expect, test } from 'vitest';
import { watchChanges } from '../testing/changes';
import { LINKS } from '../testing/example-tenant';
import { startHarness } from '../testing/harness';

const harness = await startHarness();

async function connect() {
  const acme = await watchChanges(harness);
  const token = await acme.newToken(acme.origin);
  const sp = spfi(acme.site).using(DefaultHeaders(), DefaultInit(), BrowserFetch(), DefaultParse(), BearerToken(token));
  return { acme, sp, files: sp.web.lists.getByTitle("Bob's files") };
}

const { acme, sp, files } = await connect();

test('PnP reads webs', async () => {
  expect(await sp.web()).toMatchObject({ Title: 'Works', Url: acme.site });
  expect(await sp.web.webs.select('ServerRelativeUrl')()).toMatchObject([{ ServerRelativeUrl: '/sites/Works/Süd' }]);
  expect(await sp.web.getSubwebsFilteredForCurrentUser()()).toMatchObject([{ Title: 'South' }]);
});

test('PnP pages through items', async () => {
  const { Id } = await files.select('Id')();
  const items = [];
  for await (const page of sp.web.lists.getById(Id).items.select('Id', 'HasUniqueRoleAssignments').top(100)) {
    items.push(...page);
  }
  expect(items).toHaveLength(251);
  expect(items.filter((item) => item.HasUniqueRoleAssignments).map((item) => item.Id)).toEqual([1, 300]);
});

test('PnP reads role assignments with their members', async () => {
  expect(await files.items.getById(1).roleAssignments.expand('Member', 'RoleDefinitionBindings')()).toMatchObject([
    {
      Member: { PrincipalType: 8, LoginName: expect.stringMatching(/^SharingLinks\./) },
      RoleDefinitionBindings: [{ RoleTypeKind: 3, BasePermissions: { High: '432', Low: '1011028719' } }],
    },
    {
      Member: { PrincipalType: 1, IsShareByEmailGuestUser: true },
      RoleDefinitionBindings: [{ Name: 'Read' }, { Name: 'Drop box', RoleTypeKind: 0 }],
    },
  ]);
});

test('PnP batches', async () => {
  const [batched, execute] = sp.batched();
  const answers = Promise.all([batched.web.select('Title')(), batched.web.siteGroups.getByName('Crew').users()]);
  await execute();
  expect(await answers).toMatchObject([{ Title: 'Works' }, [{ Title: 'Bob' }, { Title: 'Team Members' }]]);
});

test('PnP reads the change log at each scope, and in a batch', async () => {
  const { acme, sp, files } = await connect();
  const query = async (object: string) => ({
    Item: true,
    Rename: true,
    ChangeTokenStart: { StringValue: await acme.token(object) },
  });
  const [ofSite, ofWeb, ofList] = [await query(acme.siteApi), await query(acme.web), await query(acme.files)];
  await acme.edit(({ item }) => Object.assign(item(2), { name: 'attic.pdf' }));

  const renamed = [{ ChangeType: 4, ItemId: 2 }];
  expect(await sp.web.getChanges(ofWeb)).toMatchObject(renamed);
  expect(await files.getChanges(ofList)).toMatchObject(renamed);
  const [batched, execute] = sp.batched();
  const answer = batched.site.getChanges(ofSite);
  await execute();
  expect(await answer).toMatchObject(renamed);
});

test('PnP removes links and grants, and resets inheritance', async () => {
  const { files } = await connect();
  const [folder, prices] = [files.items.getById(1), files.items.getById(300)];
  await prices.unshareLink(4);
  expect(await prices.roleAssignments()).toEqual([]);

  await folder.unshareLink(6, LINKS.people);
  const [guest] = await folder.roleAssignments();
  await folder.roleAssignments.remove(guest?.PrincipalId ?? 0, 1073741826);
  expect(await folder.roleAssignments.expand('RoleDefinitionBindings')()).toMatchObject([
    { RoleDefinitionBindings: [{ Name: 'Drop box' }] },
  ]);

  await folder.resetRoleInheritance();
  expect(await folder.select('HasUniqueRoleAssignments')()).toMatchObject({ HasUniqueRoleAssignments: false });
});
