import { sql } from 'kysely';
import { afterEach, expect, onTestFinished, test } from 'vitest';
import type { Grant, ItemFile, SiteFile } from '@/simulator/tenant-file';
import { DAY_MS, fromNow, setClock } from '../clock';
import { addCustomer, eventually, type TenantContents } from '../testing/customer';
import { testInstallation } from '../testing/installation';
import { findingLines } from '../testing/stored-state';
import { ANN, BOB, file, GUEST, guid, library, plainSite, site, tenant } from '../testing/tenant-parts';
import { acceptFinding } from './accept-findings';
import { expireAcceptances } from './expire-acceptances';
import { updateCheckSetting } from './update-check-setting';

const installation = testInstallation();
const CHECK = 'sharepoint.added-permission';
const BOB_READS: Grant = [BOB, 'Read'];

async function watch(contents: TenantContents, mode: 'full' | 'incremental' = 'incremental') {
  const { db, admin } = installation;
  const customer = await addCustomer(installation, contents);
  await customer.scan();
  const findings = db.selectFrom('findings').where('tenant_profile_id', '=', customer.id).where('check_id', '=', CHECK);
  const { id } = await findings.select('id').orderBy('subject').executeTakeFirstOrThrow();
  const standing = async () => {
    const found = await findings.selectAll().where('id', '=', id).executeTakeFirstOrThrow();
    return `${found.resolution ?? found.state} ${found.severity}${found.rechecked ? '' : ', not rechecked'}`;
  };
  return {
    ...customer,
    standing,
    async after(next: TenantContents) {
      await customer.load(next);
      await customer.scan({ mode });
      return standing();
    },
    accept: (days: number) =>
      acceptFinding(admin, { id, reason: 'Agreed', until: fromNow(days * DAY_MS).toISOString() }),
    async timeline() {
      const events = await db
        .selectFrom('finding_events')
        .select('kind')
        .where('finding_id', '=', id)
        .orderBy('id')
        .execute();
      return events.map(({ kind }) => kind);
    },
  };
}

const inFolder = (items: ItemFile[], folder: Partial<ItemFile> = {}, more: Partial<SiteFile> = {}) =>
  tenant([site('hr', [library([{ id: 1, name: 'Plans', items, ...folder }], { fillTo: 500 })], more)]);
const SHARED = [file(2, 'plan.docx', BOB_READS)];
const INHERITING = [{ id: 2, name: 'plan.docx' }];

afterEach(async () => {
  const counted = sql`select tenant_profile_id, severity, count(*) filter (where state = 'open') as open,
    count(*) filter (where state = 'accepted') as accepted from findings where state <> 'resolved' group by 1, 2 order by 1, 2`;
  const tallied = sql`select tenant_profile_id, severity, sum(open_change) as open, sum(accepted_change) as accepted
    from finding_tallies group by 1, 2 having sum(open_change) <> 0 or sum(accepted_change) <> 0 order by 1, 2`;
  await installation.db
    .transaction()
    .setIsolationLevel('repeatable read')
    .execute(async (trx) => expect((await tallied.execute(trx)).rows).toEqual((await counted.execute(trx)).rows));
});

test.each(
  (['full', 'incremental'] as const).flatMap((mode) =>
    Object.entries({
      'its grant is removed': [inFolder([file(2, 'plan.docx')]), 'removed'],
      'it inherits again, in a renamed folder': [inFolder(INHERITING, { name: 'Old' }), 'removed'],
      'it is deleted': [inFolder([]), 'object_deleted'],
      'its library is deleted': [tenant([site('hr')]), 'object_deleted'],
      'its folder gets the same grant': [inFolder(SHARED, { grants: [BOB_READS] }), 'swallowed'],
      'it inherits a wider grant from its renamed folder': [
        inFolder(INHERITING, { name: 'Old', grants: [[BOB, 'Edit']] }),
        'swallowed',
      ],
      'it inherits a grant to everyone from its folder': [
        inFolder(INHERITING, { grants: [['staff', 'Edit']] }),
        'swallowed',
      ],
      'the root gets a wider grant': [inFolder(SHARED, {}, { grants: [[BOB, 'Edit']] }), 'swallowed'],
      'the root gets a wider grant that no longer reaches it': [
        inFolder([file(2, 'plan.docx')], {}, { grants: [[BOB, 'Edit']] }),
        'removed',
      ],
    } as Record<string, [TenantContents, string]>).map(([when, [next, why]]) => ({ mode, when, next, why })),
  ),
)('$mode: $why when $when', async ({ mode, next, why }) => {
  const finding = await watch(inFolder(SHARED), mode);
  expect(await finding.after(next)).toBe(`${why} low`);
});

test('a finding outlives a rename, resolves, and opens again as itself', async () => {
  const finding = await watch(inFolder(SHARED));
  expect(await finding.after(inFolder(SHARED, { name: 'Old' }))).toBe('open low');
  await finding.accept(30);
  expect(await finding.after(inFolder(INHERITING, { name: 'Old' }))).toBe('removed low');
  expect(await finding.after(inFolder(SHARED, { name: 'Old' }))).toBe('open low');
  expect(await finding.timeline()).toEqual(['opened', 'moved', 'accepted', 'resolved', 'reopened']);
  expect(await findingLines(installation.db, finding.id, CHECK)).toEqual([
    '/sites/hr/Docs/Old/plan.docx | Bob has Read on this file. | low | open',
  ]);
});

test('nothing resolves while its site, its library or its tenant cannot be read', async () => {
  const finding = await watch(inFolder(SHARED));
  expect(await finding.after(inFolder([], {}, { state: 'locked' }))).toBe('open low, not rechecked');
  expect(await finding.after(inFolder(SHARED))).toBe('open low');
  expect(await finding.after(tenant([site('hr', [library([], { unreadable: true })])]))).toBe(
    'open low, not rechecked',
  );
  expect(await finding.after(inFolder(SHARED))).toBe('open low');
  await finding.register({ disabled: true });
  expect(await finding.after(inFolder([]))).toBe('open low, not rechecked');
  await finding.register({});
  expect(await finding.after(inFolder([]))).toBe('object_deleted low');
});

test('a scan of another site says nothing about this one', async () => {
  const finding = await watch(tenant([plainSite('hr'), plainSite('legal')]));
  await finding.load(tenant([site('hr'), site('legal')]));
  await finding.register({ disabled: true });
  await finding.scan({ site_urls: [`${finding.origin}/sites/legal`] });
  expect(await findingLines(installation.db, finding.id, CHECK)).toEqual([
    '/sites/hr/Docs/plan.docx | Bob has Read on this file. | low | open',
    '/sites/legal/Docs/plan.docx | Bob has Read on this file. | low | open | not rechecked',
  ]);
});

const toGroup = (members: string[], denyGraph: string[] = []) => ({
  ...inFolder([file(2, 'plan.docx', [`group:${guid(1)}`, 'Read'])]),
  groups: [{ id: guid(1), name: 'Sales', members }],
  behaviour: { denyGraph },
});

test('an acceptance ends when the severity rises, or at its date', async () => {
  const finding = await watch(toGroup([ANN]));
  await finding.accept(30);
  expect(await finding.after(toGroup([ANN, GUEST]))).toBe('open high');
  expect(await findingLines(installation.db, finding.id, CHECK)).toEqual([
    '/sites/hr/Docs/Plans/plan.docx | Sales has Read on this file. That reaches a guest. | high | open',
  ]);
  await finding.accept(30);
  expect(await finding.after(toGroup([ANN]))).toBe('accepted low');

  onTestFinished(() => setClock());
  for (const [days, expected] of [
    [29, 'accepted low'],
    [2, 'open low'],
  ] as const) {
    setClock(fromNow(days * DAY_MS));
    await expireAcceptances(installation.db);
    expect(await finding.standing()).toBe(expected);
  }
  expect((await finding.timeline()).at(-1)).toBe('acceptance_expired');
});

test('a group that cannot be read does not lower a severity, and so cannot end an acceptance by coming back', async () => {
  const finding = await watch(toGroup([GUEST]));
  await finding.accept(30);
  expect(await finding.after(toGroup([GUEST], ['/groups/']))).toBe('accepted high, not rechecked');
  expect(await finding.after(toGroup([GUEST]))).toBe('accepted high');
});

test('a check can be given another severity, switched off and switched on, without a scan', async () => {
  const finding = await watch(inFolder(SHARED));
  await finding.after(inFolder(SHARED, {}, { state: 'locked' }));
  const afterSetting = async (setting: object, expected: string) => {
    await updateCheckSetting(installation.admin, { id: finding.id, check_id: CHECK, ...setting });
    await eventually(async () => expect(await finding.standing()).toBe(expected));
  };
  await afterSetting({ severity: 'critical' }, 'open critical, not rechecked');
  await afterSetting({ enabled: false }, 'no_longer_checked critical');
  await afterSetting({ enabled: true, severity: null }, 'open low, not rechecked');
});
