import { expect, test } from 'vitest';
import { exampleTenant, GROUPS } from '../testing/example-tenant';
import { column, GRAPH, startHarness } from '../testing/harness';

const { connect } = await startHarness();
const USERS = `${GRAPH}/v1.0/users`;
const usersWith = (changes: Record<string, object>) =>
  exampleTenant().users?.map((user) => ({ ...user, ...changes[user.name] }));

test('users have a job title, and a department on request', async () => {
  const { read } = await connect({ users: usersWith({ Ann: { jobTitle: 'Buyer', department: 'Purchasing' } }) });
  const [ann] = (await read(USERS)).value;
  expect([ann.jobTitle, ann.department]).toEqual(['Buyer', undefined]);
  expect((await read(`${USERS}?$select=mail,jobTitle,department,userType,accountEnabled`)).value).toEqual([
    { mail: 'ann@acme.example', jobTitle: 'Buyer', department: 'Purchasing', userType: 'Member', accountEnabled: true },
    { mail: 'bob@acme.example', jobTitle: null, department: null, userType: 'Member', accountEnabled: false },
    { mail: 'gil@partner.example', jobTitle: null, department: null, userType: 'Guest', accountEnabled: true },
  ]);
});

test('one user goes by their name in any case, until they are deleted', async () => {
  const { read, status } = await connect({ users: usersWith({ Bob: { deleted: true } }) });
  expect((await read(`${USERS}/ANN%40acme.example`)).displayName).toBe('Ann');
  expect(await status(`${USERS}/bob%40acme.example`)).toBe(404);
});

test('a page holds 100 users, or up to 999 on request', async () => {
  const users = Array.from({ length: 1001 }, (_, n) => ({ upn: `u${n}@acme.example`, name: `U${n}` }));
  const { read, status } = await connect({ users, groups: [], sites: [] });
  expect((await read(USERS)).value).toHaveLength(100);
  const first = await read(`${USERS}?$select=displayName&$top=999`);
  expect(first.value).toHaveLength(999);
  expect(await read(first['@odata.nextLink'])).toEqual({ value: [{ displayName: 'U999' }, { displayName: 'U1000' }] });
  expect(await status(`${USERS}?$top=1000`)).toBe(400);
});

test.each([
  ['User.Read.All', 200],
  ['Directory.Read.All', 200],
  ['GroupMember.Read.All', 403],
])('listing users with %s gives %i', async (role, expected) => {
  expect(await (await connect({}, { roles: { graph: [role] } })).status(USERS)).toBe(expected);
});

test('a deleted user is gone from Graph, and still in SharePoint', async () => {
  const { read, web } = await connect({ users: usersWith({ Bob: { deleted: true } }) });
  expect(column((await read(USERS)).value, 'displayName')).toEqual(['Ann', 'Gil']);
  expect((await read(`${GRAPH}/v1.0/groups/${GROUPS.team}/transitiveMembers`)).value).toEqual([]);
  expect(column((await read(`${web}/sitegroups/getbyname('Crew')/users`)).value, 'Title')).toContain('Bob');
});
