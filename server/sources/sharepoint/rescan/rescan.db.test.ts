import { sql } from 'kysely';
import { describe, expect, onTestFinished, test } from 'vitest';
import { DAY_MS, fromNow, setClock } from '@/server/clock';
import { addCustomer, linesOf, type TenantContents } from '@/server/testing/customer';
import { testInstallation } from '@/server/testing/installation';
import { factLines, findingLines } from '@/server/testing/stored-state';
import {
  ANN,
  BOB,
  file,
  GUEST,
  guid,
  library,
  plainSite,
  sharedByLink,
  site,
  tenant,
} from '@/server/testing/tenant-parts';
import type { ItemFile } from '@/simulator/tenant-file';

const installation = testInstallation();

async function scanned(contents: TenantContents) {
  const customer = await addCustomer(installation, contents);
  const first = await customer.scan({ mode: 'incremental' });
  async function rescan(next?: TenantContents) {
    if (next) await customer.load(next);
    const before = (await customer.stats()).sharepoint.operations;
    const job = await customer.scan({ mode: 'incremental' });
    const operations = (await customer.stats()).sharepoint.operations - before;
    return { ...job, operations, kinds: job.targets.map(({ read_kind }) => read_kind) };
  }
  return { ...customer, first, rescan };
}

function travel(days: number) {
  setClock(fromNow(days * DAY_MS));
  onTestFinished(() => setClock());
}

const large = (items: ItemFile[], more?: Partial<TenantContents>) =>
  tenant([site('hr', [library(items, { fillTo: 100_000 })])], more);

const manyShared = Array.from({ length: 50 }, (_, i) => file(1000 * (i + 1), `${i}.docx`, [BOB, 'Read']));

test('a first scan is a full one, and an idle rescan costs four operations a site and writes nothing', async () => {
  const { db } = installation;
  const groups = [{ id: guid(1), name: 'Sales', members: [BOB] }];
  const shared = library([
    file(1, 'a.docx', [`group:${guid(1)}`, 'Read']),
    sharedByLink(2, 'b.docx', { members: [GUEST] }),
  ]);
  const customer = await scanned(tenant([site('hr', [shared]), plainSite('legal')], { groups }));
  expect(customer.first.mode).toBe('full');

  const tables = [
    'sharepoint_objects',
    'sharepoint_principals',
    'sharepoint_roles',
    'sharepoint_deviations',
    'directory_members',
    'directory_users',
    'findings',
    'finding_events',
  ];
  const rowVersions = () =>
    Promise.all(tables.map((table) => sql`select id, xmin::text from ${sql.table(table)} order by id`.execute(db)));
  const before = await rowVersions();
  const idle = await customer.rescan();
  expect([idle.mode, idle.kinds, idle.operations]).toEqual(['incremental', ['unchanged', 'unchanged'], 8]);
  expect(await rowVersions()).toEqual(before);
  expect(idle.risk_counts).toEqual(customer.first.risk_counts);
  expect(await linesOf(installation, idle.id)).toEqual(await linesOf(installation, customer.first.id));
});

test('one share in a large library costs the top of the site and that item', async () => {
  const customer = await scanned(large([...manyShared, { id: 7, name: 'new.docx' }]));
  const job = await customer.rescan(large([...manyShared, file(7, 'new.docx', [GUEST, 'Edit'])]));
  expect(await linesOf(installation, job.id)).toContain('/Docs/new.docx | Gus | Edit | high');
  // The glance and the log's empty last page, five for the top of the site, and the item.
  expect([job.kinds, job.operations, job.risk_counts.low]).toEqual([['changes'], 4 + 1 + 5 + 1, 50]);
});

test('a link that runs out, and a guest who joins a directory group, are noticed without a record', async () => {
  const expires = fromNow(DAY_MS).toISOString();
  const contents = (members: string[]) =>
    tenant(
      [
        site('a', [library([sharedByLink(1, 'a.docx', { audience: 'anyone', expires })])]),
        site('b', [library([file(1, 'b.docx', [`group:${guid(1)}`, 'Read'])])]),
      ],
      { groups: [{ id: guid(1), name: 'Sales', members }] },
    );
  const customer = await scanned(contents([BOB]));
  expect(customer.first.risk_counts).toMatchObject({ critical: 1, low: 1 });
  await customer.load(contents([BOB, GUEST]));
  travel(3);
  expect(await linesOf(installation, (await customer.rescan()).id)).toEqual([
    '/Docs/a.docx | link:anyone | Read | low',
    '/Docs/b.docx | Sales | Read | high',
  ]);
});

describe('a site is read whole, and says why,', () => {
  const changed = (behaviour = {}) =>
    tenant([site('hr', [library([file(1, 'plan.docx', [GUEST, 'Read'])])])], { behaviour });
  async function expectWholeRead(customer: Awaited<ReturnType<typeof scanned>>, why: RegExp) {
    const job = await customer.rescan();
    expect(job.targets).toMatchObject([
      { status: 'completed', read_kind: 'whole', read_note: expect.stringMatching(why) },
    ]);
    expect(await linesOf(installation, job.id)).toEqual(['/Docs/plan.docx | Gus | Read | high']);
  }

  test.each([400, 500])('when its token is refused with %i', async (changeTokenErrorStatus) => {
    const customer = await scanned(tenant([plainSite('hr')]));
    await customer.load(changed({ changeTokenErrorStatus }));
    await installation.simulator.expireChanges(customer.tenantId);
    await expectWholeRead(customer, /change log could not be followed/);
    expect((await customer.requests()).filter(({ path }) => path.includes('getchanges'))).toHaveLength(1);
  });

  test('when its token is old, even if SharePoint would answer that with silence', async () => {
    const customer = await scanned(tenant([plainSite('hr')]));
    await customer.load(changed({ expiredChangeTokensAnswerEmpty: true }));
    await installation.simulator.expireChanges(customer.tenantId);
    travel(31);
    await expectWholeRead(customer, /over 30 days ago/);
  });

  test('after a partial read', async () => {
    const customer = await scanned(tenant([plainSite('hr', { unreadable: true })]));
    await customer.load(changed({ dropChanges: true }));
    await expectWholeRead(customer, /not complete/);
  });
});

test('a rescan that cannot read a changed list keeps its facts as stale', async () => {
  const customer = await scanned(large(manyShared.slice(0, 2)));
  const next = large(manyShared.slice(0, 1));
  Object.assign(next.sites?.[0]?.lists?.[0] ?? {}, { unreadable: true });
  expect((await customer.rescan(next)).targets).toMatchObject([{ status: 'partial' }]);
  expect(await findingLines(installation.db, customer.id, 'sharepoint.added-permission')).toEqual([
    '/sites/hr/Docs/0.docx | Bob has Read on this file. | low | open | not rechecked',
    '/sites/hr/Docs/1.docx | Bob has Read on this file. | low | open | not rechecked',
  ]);
});

test('a site that vanishes is gone, and comes back with its findings; one that is locked is neither', async () => {
  const { db } = installation;
  const customer = await scanned(tenant([plainSite('hr'), plainSite('legal')]));
  const findings = () => findingLines(db, customer.id, 'sharepoint.added-permission');
  const job = await customer.rescan(tenant([{ ...plainSite('legal'), state: 'locked' }]));
  expect(job.targets.map(({ status }) => status)).toEqual(['failed']);
  expect(await findings()).toEqual([
    '/sites/hr/Docs/plan.docx | Bob has Read on this file. | low | object_deleted',
    '/sites/legal/Docs/plan.docx | Bob has Read on this file. | low | open | not rechecked',
  ]);
  expect((await factLines(db, customer.id)).filter((line) => line.includes('/sites/hr'))).toEqual([]);

  await customer.rescan(tenant([plainSite('hr'), plainSite('legal')]));
  expect(await findings()).toEqual(
    ['hr', 'legal'].map((name) => `/sites/${name}/Docs/plan.docx | Bob has Read on this file. | low | open`),
  );
});

test('a full scan names the changes that rescans missed, and not those that the log still had to tell', async () => {
  const link = (expires?: string) => sharedByLink(5, 'link.docx', { audience: 'anyone', expires });
  const silent = [file(1, 'silent.docx', [GUEST, 'Read']), link('2999-01-01')];
  const customer = await scanned(large([{ id: 1, name: 'silent.docx' }, link(), { id: 2, name: 'told.docx' }]));
  const missing = await customer.rescan(
    large([...silent, { id: 2, name: 'told.docx' }], { behaviour: { dropChanges: true } }),
  );
  expect(missing.kinds).toEqual(['unchanged']);

  await customer.load(large([...silent, file(2, 'told.docx', [ANN, 'Full Control'])]));
  const full = await customer.scan();
  expect(full.missed_count).toBe(2);
  expect(full.targets[0]?.missed_examples).toEqual(
    ['link', 'silent'].map((name) => `${customer.origin}/sites/hr/Docs/${name}.docx`),
  );
  expect((await customer.scan()).missed_count).toBe(0);
});
