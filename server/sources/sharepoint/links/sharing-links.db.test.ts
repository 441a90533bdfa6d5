import { beforeAll, expect, onTestFinished, test } from 'vitest';
import type { OperationInput } from '@/server/api/handlers';
import { DAY_MS, fromNow, setClock } from '@/server/clock';
import { accessTenant, csvRows } from '@/server/testing/access-tenant';
import { addCustomer } from '@/server/testing/customer';
import { testInstallation } from '@/server/testing/installation';
import { ANN, BOB, GUEST, guid, library, sharedByLink, site, tenant } from '@/server/testing/tenant-parts';
import { exportDirectoryUsers } from '../directory/export-directory-users';
import { listDirectoryUsers } from '../directory/list-directory-users';
import { countSharingLinks } from './count-sharing-links';
import { exportSharingLinks } from './export-sharing-links';
import { getSharingLink } from './get-sharing-link';
import { listSharingLinks } from './list-sharing-links';

const installation = testInstallation();
let id: string;
let origin: string;

beforeAll(async () => {
  const customer = await addCustomer(installation, accessTenant().contents);
  await customer.scan();
  ({ id, origin } = customer);
});

const names = async (filters: Partial<OperationInput<'listSharingLinks'>>) =>
  (await listSharingLinks(installation.admin, { id, ...filters })).items.map((row) => row.object_url.split('/').at(-1));

test('links are filtered by audience, rights, site, object and recipient', async () => {
  expect(await names({})).toEqual(['public', 'org', 'soon', 'later', 'expired']);
  expect(await names({ audience: 'anyone' })).toEqual(['public', 'expired']);
  expect(await names({ rights: 'edit' })).toEqual(['org']);
  expect(await names({ site_url: `${origin}/sites/HR` })).toEqual([]);
  expect(await names({ q: 'news PUB' })).toEqual(['public']);
  expect(await names({ recipient: '@supplier.example' })).toEqual(['soon']);
  expect(await names({ recipient: 'ann' })).toEqual(['org', 'later']);
});

test('expiry goes by the clock now', async () => {
  const byExpiry = () => Promise.all(['none', 'expired', 'soon', 'later'].map((expiry) => names({ expiry })));
  expect(await byExpiry()).toEqual([['public', 'org'], ['expired'], ['soon'], ['later']]);
  onTestFinished(() => setClock());
  setClock(fromNow(11 * DAY_MS));
  expect(await byExpiry()).toEqual([['public', 'org'], ['expired', 'soon'], ['later'], []]);
});

test('the links that someone could use leave out those that they are on, and staff links for a guest', async () => {
  expect(await names({ usable_by: BOB.slice(5) })).toEqual(['public', 'org']);
  expect(await names({ usable_by: ANN.slice(5) })).toEqual(['public']);
  expect(await names({ usable_by: GUEST.slice(5) })).toEqual(['public']);
});

test('each count follows the other filters, not its own', async () => {
  expect(await countSharingLinks(installation.admin, { id, audience: 'anyone', expiry: 'none' })).toEqual({
    audience: { anyone: 1, organization: 1, people: 0, unknown: 0 },
    rights: { view: 1, review: 0, edit: 0, unknown: 0 },
    expiry: { none: 1, expired: 1, soon: 0, later: 0, unknown: 0 },
  });
});

test('a link leads to its finding', async () => {
  const [first] = (await listSharingLinks(installation.admin, { id })).items;
  const { link, finding } = await getSharingLink(installation.admin, { id, link_id: String(first?.id) });
  expect(link).toMatchObject({ audience: 'anyone', requires_password: true });
  const findings = installation.admin.db.selectFrom('findings').select(['subject', 'severity']);
  expect(await findings.where('id', '=', String(finding?.id)).execute()).toEqual([
    { subject: `${origin}/sites/news/Docs/public`, severity: 'critical' },
  ]);
});

test('the export follows the filters, and names the recipients', async () => {
  const rows = await csvRows(await exportSharingLinks(installation.admin, { id, expiry: 'soon', format: 'csv' }));
  expect(rows).toMatchObject([
    { Recipients: 'Bob <bob@acme.example>; vic@supplier.example', People: '2', Guests: '1' },
  ]);
});

test('the export says where its counts of people may be too low', async () => {
  const groups = [{ id: guid(1), name: 'Team', members: [GUEST] }];
  const hr = site('hr', [library([sharedByLink(1, 'plan.docx', { members: [`group:${guid(1)}`] })])]);
  const customer = await addCustomer(installation, tenant([hr], { groups, behaviour: { denyGraph: ['/groups/'] } }));
  await customer.scan();
  expect(await csvRows(await exportSharingLinks(installation.admin, { id: customer.id, format: 'csv' }))).toMatchObject(
    [{ Guests: '0', Problem: expect.stringContaining('Not all of its members') }],
  );
});

test('the directory is searched, filtered, sorted and exported', async () => {
  const users = async (filters: Partial<OperationInput<'listDirectoryUsers'>>) =>
    (await listDirectoryUsers(installation.admin, { id, ...filters })).items.map(({ name }) => name);
  expect(await users({ q: 'finance CONTROL' })).toEqual(['Ann']);
  expect(await users({ kind: 'guest' })).toEqual(['Gus']);
  expect(await users({ kind: 'member', enabled: 'true' })).toEqual(['Ann', 'Bob']);
  expect(await users({ enabled: false })).toEqual(['Cat']);
  expect(await users({ sort: 'department', limit: 2 })).toEqual(['Ann', 'Bob']);
  expect(await csvRows(await exportDirectoryUsers(installation.admin, { id, q: 'ann', format: 'csv' }))).toMatchObject([
    { Name: 'Ann', 'Job Title': 'Controller', Department: 'Finance', Kind: 'member', Account: 'enabled' },
  ]);
});
