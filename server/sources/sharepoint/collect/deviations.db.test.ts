import { describe, expect, test } from 'vitest';
import { addCustomer, deviationsOf, linesOf, type TenantContents } from '@/server/testing/customer';
import { testInstallation } from '@/server/testing/installation';
import { ANN, BOB, file, GUEST, guid, library, sharedByLink, site, tenant } from '@/server/testing/tenant-parts';
import type { Grant } from '@/simulator/tenant-file';
import { listMembers } from '../results/list-members';

const installation = testInstallation();

async function scan(contents: TenantContents) {
  const customer = await addCustomer(installation, contents);
  const job = await customer.scan();
  return { customer, job, lines: await linesOf(installation, job.id), rows: await deviationsOf(installation, job.id) };
}

describe('what counts as a deviation', () => {
  test('only what the root does not give, folded into the highest object', async () => {
    const { job, lines, rows } = await scan(
      tenant([
        site('hr', [
          library([
            {
              ...file(1, 'Fin', [BOB, 'Read']),
              items: [
                {
                  id: 2,
                  name: 'Q1',
                  items: [file(3, 'same.xlsx', [BOB, 'Read']), file(4, 'more.xlsx', [BOB, 'Edit'])],
                },
              ],
            },
            { ...file(5, 'Finance', [BOB, 'Read'], ['site:Members', 'Read'], [ANN, 'Limited Access']), items: [] },
            file(6, 'nobody.docx'),
            file(7, '50% #1 a%20b.docx', ['site:Members', 'Full Control']),
          ]),
        ]),
      ]),
    );
    expect(job.status).toBe('completed');
    expect(lines).toEqual([
      '/Docs/50% #1 a%20b.docx | Members | Full Control | medium',
      '/Docs/Fin | Bob | Read | low',
      '/Docs/Fin/Q1/more.xlsx | Bob | Edit | low',
      '/Docs/Finance | Bob | Read | low',
    ]);
    expect(rows.map((row) => row.folded_count)).toEqual([0, 1, 0, 0]);
    expect(job.risk_counts).toEqual({ critical: 0, high: 0, medium: 1, low: 3 });
  });

  test('below inheriting subsites and in hidden lists, but not in system lists', async () => {
    const shared = [file(1, 'a', [BOB, 'Read'])];
    const deep = {
      path: 'é ü',
      title: 'Deep',
      grants: [[ANN, 'Design'] as Grant],
      lists: [library([file(1, 'b', [ANN, 'Design'], [BOB, 'Read'])])],
    };
    const { job, rows } = await scan(
      tenant(
        [
          site(
            'hr',
            [
              library(shared, { path: 'Lists/Leave', kind: 'list', hidden: true }),
              library(shared, { path: 'Plumbing', system: true }),
            ],
            {
              webs: [{ path: 'old', title: 'Old', webs: [deep] }],
            },
          ),
        ],
        { language: 'fr' },
      ),
    );
    expect(rows.map((row) => [row.object_path, row.object_type, row.role_name, row.folded_count])).toEqual([
      ['/Lists/Leave/1_.000', 'item', 'Read', 0],
      ['/old/é ü', 'subsite', 'Design', 1],
      ['/old/é ü/Docs/b', 'file', 'Read', 0],
    ]);
    expect(job.targets[0]?.progress?.lists_left_out).toBeGreaterThan(0);
  });

  test.each([
    ['as pages', {}, 30],
    ['one by one where pages are refused', { expandedItemPagesFail: true }, 400],
  ])('a library of nearly all unique items is read %s', async (_, behaviour, mostOperations) => {
    const items = Array.from({ length: 350 }, (_, i) => file(i + 1 + Math.floor(i / 10), `f${i}`, [BOB, 'Read']));
    const { customer, job, rows } = await scan(
      tenant([site('dense', [library(items, { fillTo: 6000 })])], { behaviour }),
    );
    expect(job.status).toBe('completed');
    expect(new Set(rows.map((row) => row.object_path))).toEqual(new Set(items.map(({ name }) => `/Docs/${name}`)));
    expect((await customer.stats()).sharepoint.operations).toBeLessThan(mostOperations);
  });
});

describe('directory groups', () => {
  const many = Array.from({ length: 250 }, (_, i) => ({ upn: `u${i}@acme.example`, name: `User ${i}` }));
  const groups = [
    {
      id: guid(1),
      name: 'Outer',
      kind: 'security' as const,
      members: [...many.map(({ upn }) => `user:${upn}`), `group:${guid(2)}`],
    },
    { id: guid(2), name: 'Inner', kind: 'security' as const, members: [GUEST, `group:${guid(1)}`] },
    { id: guid(3), name: 'Gone', kind: 'security' as const, deleted: true },
    { id: guid(4), name: 'Team', kind: 'm365' as const, members: [GUEST], owners: [ANN] },
    { id: guid(5), name: 'Company Administrator', kind: 'role' as const, members: [`group:${guid(2)}`] },
  ];
  const withGroups = (sites: TenantContents['sites'], more = {}) =>
    tenant(sites, { users: [...(tenant([]).users ?? []), ...many], groups, ...more });
  const outerSite = (name: string) => site(name, [library([file(1, 'a', [`group:${guid(1)}`, 'Read'])])]);

  test('are opened through nesting, cycles and pages, once for all sites', async () => {
    const { customer, job, rows } = await scan(withGroups(['a', 'b', 'c', 'd', 'e', 'f'].map(outerSite)));
    expect(rows.map((row) => [row.risk, row.people_count, row.guest_count])).toEqual(Array(6).fill(['high', 251, 1]));
    const firstPages = (await customer.requests()).filter(
      ({ path }) => path.includes(guid(1)) && !/skiptoken/i.test(path),
    );
    expect(firstPages).toHaveLength(1);

    const members = await listMembers(installation.admin, {
      id: job.id,
      deviation_id: String(rows[0]?.id),
      limit: 200,
    });
    expect(members.items[0]).toMatchObject({ name: 'Gus', kind: 'guest', via: 'Outer' });
    const rest = await listMembers(installation.admin, {
      id: job.id,
      deviation_id: String(rows[0]?.id),
      cursor: String(members.next_cursor),
    });
    expect([members.total, rest.items.length, rest.next_cursor]).toEqual([251, 51, null]);
  });

  test('a deleted group is a fact, owners are not members, and a role is not a deleted group', async () => {
    const grants = [`group:${guid(3)}`, `owners:${guid(4)}`, `group:${guid(4)}`, `group:${guid(5)}`];
    const { job, rows } = await scan(
      withGroups([site('hr', [library(grants.map((who, i) => file(i + 1, `f${i}`, [who, 'Read'])))])]),
    );
    expect(job.status).toBe('completed');
    expect(rows.map((row) => [row.principal_deleted, row.risk, row.people_count])).toEqual([
      [true, 'low', 0],
      [false, 'low', 1],
      [false, 'high', 1],
      [false, 'high', 251],
    ]);
  });

  test('a group that Graph refuses makes the site partial, and its grant is not called complete', async () => {
    const { job, rows } = await scan(withGroups([outerSite('hr')], { behaviour: { denyGraph: ['/groups/'] } }));
    expect(job.targets[0]).toMatchObject({
      status: 'partial',
      message: expect.stringMatching(/^Outer: .*GroupMember\.Read\.All/),
    });
    expect(rows).toMatchObject([{ principal_name: 'Outer', members_complete: false }]);
  });

  test('members without details are not taken for staff', async () => {
    const roles = { graph: ['Sites.Read.All', 'GroupMember.Read.All'] };
    const job = await (await addCustomer(installation, withGroups([outerSite('hr')]), { roles })).scan();
    expect(job.targets[0]).toMatchObject({ status: 'partial', message: expect.stringContaining('User.Read.All') });
  });
});

describe('sharing links', () => {
  const items = [
    sharedByLink(1, 'a', { audience: 'anyone', password: true, expires: '2999-01-01T00:00:00Z' }),
    sharedByLink(2, 'b', { audience: 'organization' }, 'Contribute'),
    sharedByLink(3, 'c', { members: [BOB] }),
    sharedByLink(4, 'd', { members: ['visitor:sam@supplier.example'] }),
    sharedByLink(5, 'e', { kind: 'AnonymousView', audience: 'anyone', expires: '2020-01-01T00:00:00Z' }),
  ];
  const expected = [
    '/Docs/a | link:anyone | Read | critical',
    '/Docs/b | link:organization | Contribute | low',
    '/Docs/c | link:people | Read | low',
    '/Docs/d | link:people | Read | high',
    '/Docs/e | link:anyone | Read | low',
  ];

  test('are judged by their real audience, rights and expiry', async () => {
    const { lines, rows } = await scan(tenant([site('hr', [library(items)])]));
    expect(lines).toEqual(expected);
    expect(rows[0]?.link).toMatchObject({
      kind: 'Flexible',
      rights: 'view',
      requires_password: true,
      expires_at: '2999-01-01T00:00:00.000Z',
      expired: false,
    });
    expect(rows[1]?.link).toMatchObject({ rights: 'edit', requires_password: false, expires_at: null });
    expect(rows[4]?.link?.expired).toBe(true);
  });

  test('are found even if the role assignments leave them out, but a dead link is not', async () => {
    const dead = { ...sharedByLink(6, 'dead', { audience: 'anyone' }), grants: [] };
    const { job, lines } = await scan(
      tenant([site('hr', [library([...items, dead])])], { behaviour: { linksOmittedFromAssignments: true } }),
    );
    expect([job.status, lines]).toEqual(['completed', expected]);
  });

  test('are read once, on their own item, and not again below it', async () => {
    const folder = sharedByLink(1, 'Shared', { audience: 'anyone' });
    const below = [2, 3, 4].map((id) => ({ id, name: `f${id}`, grants: folder.grants }));
    const { customer, rows } = await scan(tenant([site('hr', [library([{ ...folder, items: below }])])]));
    expect(rows).toMatchObject([{ object_path: '/Docs/Shared', folded_count: 3 }]);
    const calls = (await customer.requests()).filter(({ path }) => path.includes('GetSharingInformation'));
    expect(calls.map(({ path }) => /items\((\d+)\)/.exec(path)?.[1])).toEqual(['1']);
  });

  test('whose details are refused count as high if Flexible, and the site is partial', async () => {
    const { job, lines } = await scan(
      tenant([site('hr', [library(items.slice(2))])], { behaviour: { denySharingInformation: true } }),
    );
    expect(lines).toEqual([
      '/Docs/c | link:unknown | Read | high',
      '/Docs/d | link:unknown | Read | high',
      '/Docs/e | link:anyone | Read | critical',
    ]);
    expect(job.targets[0]).toMatchObject({
      status: 'partial',
      gaps: [{ reason: expect.stringMatching(/link's details.*3 times/) }],
    });
  });
});
