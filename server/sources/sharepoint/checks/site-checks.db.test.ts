import { expect, test } from 'vitest';
import { retryScan } from '@/server/scans/retry-scan';
import { listTenants } from '@/server/tenants/list-tenants';
import { addCustomer, ended, type TenantContents } from '@/server/testing/customer';
import { testInstallation } from '@/server/testing/installation';
import { findingLines } from '@/server/testing/stored-state';
import { ANN, BOB, file, GUEST, guid, library, sharedByLink, site, tenant } from '@/server/testing/tenant-parts';
import type { ListFile, SiteFile } from '@/simulator/tenant-file';

const installation = testInstallation();

async function check(id: string, contents: TenantContents) {
  const customer = await addCustomer(installation, contents);
  const after = async (next: TenantContents) => {
    await customer.load(next);
    const { status } = await customer.scan({ mode: 'incremental' });
    return { status, lines: await findingLines(installation.db, customer.id, `sharepoint.${id}`) };
  };
  return { ...(await after(contents)), after };
}

const withGroup = (name: string, title: string, members: string[], role: string): SiteFile =>
  site(name, [], { groups: [{ title, members }], grants: [[`site:${title}`, role]] });

const SALES = `group:${guid(1)}`;
const sales = (members: string[], more = {}) => [{ id: guid(1), name: 'Sales', members, ...more }];
const USERS = [
  { upn: ANN.slice(5), name: 'Ann' },
  { upn: BOB.slice(5), name: 'Bob', enabled: false },
  { upn: GUEST.slice(5), name: 'Gus' },
  { upn: 'cy@acme.example', name: 'Cy', deleted: true },
];
const CY = 'user:cy@acme.example';

test('everyone at the root, by any route but a system group', async () => {
  const { lines, after } = await check(
    'everyone-at-root',
    tenant([
      site('admin', [], { admins: ['everyone'] }),
      site('below', [library([file(1, 'a.docx', ['everyone', 'Read'])])], { grants: [['everyone', 'Limited Access']] }),
      site('direct', [], { grants: [['everyone', 'Read']] }),
      withGroup('group', 'Visitors', ['staff'], 'Read'),
      withGroup('style', 'Style Resources Readers', ['everyone'], 'Read'),
      withGroup('writing', 'Style Resources Readers', ['everyone'], 'Edit'),
    ]),
  );
  expect(lines).toEqual([
    '/sites/admin | Everyone has site admin rights on the whole site. | high | open',
    '/sites/direct | Everyone has Read on the whole site. | high | open',
    '/sites/group | Everyone except external users has Read on the whole site, through Visitors. | high | open',
    '/sites/writing | Everyone has Edit on the whole site, through Style Resources Readers. | high | open',
  ]);
  const moved = await after(tenant([withGroup('direct', 'Visitors', ['everyone'], 'Read')]));
  expect(moved.lines.filter((line) => line.startsWith('/sites/direct'))).toEqual([
    '/sites/direct | Everyone has Read on the whole site, through Visitors. | high | open',
    '/sites/direct | Everyone has Read on the whole site. | high | swallowed',
  ]);
});

test('a guest as admin or owner, who stays one while their group cannot be read', async () => {
  const sites = [
    site('admin', [], { admins: [GUEST] }),
    withGroup('member', 'Members', [GUEST], 'Edit'),
    withGroup('owner', 'Owners', [ANN, SALES], 'Full Control'),
  ];
  const { lines, after } = await check('guest-owner', tenant(sites, { groups: sales([GUEST]) }));
  const owner = '/sites/owner | The guest Gus is an owner of this site, through Owners. | high';
  expect(lines).toEqual([
    '/sites/admin | The guest Gus is an administrator of this site. | high | open',
    `${owner} | open`,
  ]);
  const unread = await after(tenant(sites, { groups: sales([]), behaviour: { denyGraph: ['/groups/'] } }));
  expect(unread.lines[1]).toBe(`${owner} | open | not rechecked`);
  expect((await after(tenant(sites, { groups: sales([]) }))).lines[1]).toBe(`${owner} | removed`);
});

test('disabled and deleted accounts and groups, where they hold access', async () => {
  const groups = [...sales([ANN, BOB]), { id: guid(2), name: 'Interns', deleted: true }];
  const sites = [
    site('direct', [library([file(1, 'a.docx', [BOB, 'Read'], [CY, 'Read'], [`group:${guid(2)}`, 'Read'])])]),
    withGroup('group', 'Members', [SALES, 'visitor:vi@supplier.example'], 'Edit'),
    site('harmless', [library([sharedByLink(1, 'a.docx', { members: [BOB], expires: '2001-01-01' })])], {
      groups: [{ title: 'Unused', members: [CY] }],
      grants: [[BOB, 'Limited Access']],
    }),
  ];
  const { lines, after } = await check('inactive-access', tenant(sites, { users: USERS, groups }));
  expect(lines).toEqual([
    '/sites/direct | The deleted account Cy still holds access. | low | open',
    '/sites/direct | The deleted group Interns still holds access. | low | open',
    '/sites/direct | The disabled account Bob still holds access. | low | open',
    '/sites/group | A disabled account still holds access through Sales: Bob. | low | open',
  ]);

  const users = USERS.map((user) => ({ ...user, enabled: true }));
  const blind = await after(tenant(sites, { users, groups, behaviour: { denyGraph: ['/users'] } }));
  expect(blind.status).toBe('completed_with_errors');
  expect(blind.lines.map((line) => line.split(' | low | ')[1])).toEqual([
    'open | not rechecked',
    'open',
    'open | not rechecked',
    'removed',
  ]);
  const seeing = await after(tenant(sites, { users, groups }));
  expect(seeing.lines.map((line) => line.split(' | low | ')[1])).toEqual(['open', 'open', 'removed', 'removed']);
});

test('nobody passes for deleted while the users cannot be read', async () => {
  const blind = tenant([site('hr')], { behaviour: { denyGraph: ['/users'] } });
  expect(await check('inactive-access', blind)).toMatchObject({ status: 'completed_with_errors', lines: [] });
  const { items } = await listTenants(installation.admin, { sight_problem: true, sort: 'created_at', order: 'desc' });
  expect(items[0]?.latest_scan?.message).toContain("The tenant's users could not be read.");
});

test('a site whose owners are all gone, and none whose owners are unknown', async () => {
  const sites = [
    site('admin', [], { admins: [ANN] }),
    site('left', [], { admins: [BOB, CY] }),
    withGroup('nested', 'Owners', [SALES], 'Full Control'),
    site('none'),
  ];
  const behaviour = { denyGraph: ['/groups/'] };
  const { lines, after } = await check(
    'no-active-owner',
    tenant(sites, { users: USERS, groups: sales([BOB]), behaviour }),
  );
  const addresses = (found: string[]) => found.map((line) => line.split(' | ')[0]);
  expect(addresses(lines)).toEqual(['/sites/left', '/sites/none']);
  const read = await after(tenant(sites, { users: USERS, groups: sales([BOB]) }));
  expect(addresses(read.lines)).toEqual(['/sites/left', '/sites/nested', '/sites/none']);
  const mended = await after(tenant(sites, { users: USERS, groups: sales([ANN]) }));
  expect(mended.lines[1]).toMatch(/^\/sites\/nested .* removed$/);
});

test('a group whose only grant lies in a library that cannot be read is not taken for mended', async () => {
  const groups = [...sales([BOB]), { id: guid(2), name: 'Interns', deleted: true }];
  const sharedAs = (role: string) => [file(1, 'a.docx', [SALES, role], [`group:${guid(2)}`, role])];
  const contents = (...lists: ListFile[]) => tenant([site('hr', lists)], { users: USERS, groups });
  const states = ({ lines }: { lines: string[] }) => lines.map((line) => line.split(' | low | ')[1]);
  const { after } = await check('inactive-access', contents(library(sharedAs('Read'))));
  expect(states(await after(contents(library(sharedAs('Edit'), { unreadable: true }))))).toEqual([
    'open | not rechecked',
    'open | not rechecked',
  ]);
  const elsewhere = library([], { path: 'Other', unreadable: true });
  const mended = contents(library(sharedAs('Limited Access')), elsewhere);
  expect(states(await after(mended))).toEqual(['removed', 'removed']);
});

test('everyone except external users is swallowed by everyone', async () => {
  const openTo = (claim: string) => tenant([site('hr', [], { grants: [[claim, 'Read']] })]);
  const { after } = await check('everyone-at-root', openTo('staff'));
  expect((await after(openTo('everyone'))).lines).toEqual([
    '/sites/hr | Everyone except external users has Read on the whole site. | high | swallowed',
    '/sites/hr | Everyone has Read on the whole site. | high | open',
  ]);
});

test.each(['added-permission', 'inactive-access'])('%s resolves nothing that rests on an unread link', async (id) => {
  const contents = (denySharingInformation: boolean, name: string) =>
    tenant([site('hr', [library([sharedByLink(1, name, { members: [BOB] })])])], {
      users: USERS,
      behaviour: { linksOmittedFromAssignments: true, denySharingInformation },
    });
  const { lines, after } = await check(id, contents(false, 'a.docx'));
  expect(lines).toEqual([expect.stringMatching(/ open$/)]);
  expect(await after(contents(true, 'b.docx'))).toEqual({
    status: 'completed_with_errors',
    lines: [expect.stringMatching(/ open \| not rechecked$/)],
  });
});

test('an account that is made after the users were read does not pass for deleted', async () => {
  const hr = (more: Partial<SiteFile>, users = USERS) => tenant([site('hr', [], more)], { users });
  const customer = await addCustomer(installation, hr({ state: 'locked' }));
  const { id } = await customer.scan();
  const upn = "o'neil_partner.example#EXT#@acme.onmicrosoft.com";
  await customer.load(hr({ admins: [`user:${upn}`, CY] }, [...USERS, { upn, name: 'Dee' }]));
  await retryScan(installation.admin, { id });
  expect((await ended(installation, id)).status).toBe('completed');
  expect(await findingLines(installation.db, customer.id)).toEqual([
    '/sites/hr | The deleted account Cy still holds access. | low | open',
    '/sites/hr | The guest Dee is an administrator of this site. | high | open',
  ]);
});
