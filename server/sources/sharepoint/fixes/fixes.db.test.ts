import { describe, expect, onTestFinished, test } from 'vitest';
import { fromNow, MINUTE_MS, setClock } from '@/server/clock';
import { acceptFinding } from '@/server/findings/accept-findings';
import { previewFix } from '@/server/fixes/preview-fix';
import type { Impact } from '@/server/fixes/schemas';
import { fixableCustomer } from '@/server/testing/fixes';
import { testInstallation } from '@/server/testing/installation';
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
import type { Grant, ItemFile, ListFile } from '@/simulator/tenant-file';

const installation = testInstallation();

const MEMBERS: Grant = ['site:Members', 'Edit'];
const ANYONE = { kind: 'AnonymousView', audience: 'anyone' } as const;

const folder = (id: number, name: string, grants: Grant[] | undefined, ...items: ItemFile[]) => ({
  id,
  name,
  grants,
  items,
});
const docs = (items: ItemFile[], list: Partial<ListFile> = {}) => tenant([site('hr', [library(items, list)])]);
const statesOf = (items: { state: string }[]) => items.map(({ state }) => state);

function partiesOf(impact: Impact | null | undefined) {
  const lines = (side: 'loses' | 'keeps' | 'gains') =>
    impact?.[side].first.map(({ name, before, after }) => `${name}: ${before} > ${after}`);
  return { loses: lines('loses'), keeps: lines('keeps'), gains: lines('gains') };
}

describe('removing', () => {
  test.each([false, true])('a link, when links are left out of the assignments: %s', async (omitted) => {
    const contents = docs([sharedByLink(1, 'plan.docx', ANYONE)]);
    const customer = await fixableCustomer(installation, {
      ...contents,
      behaviour: { linksOmittedFromAssignments: omitted },
    });
    const preview = await customer.preview('fitting');
    expect(partiesOf(preview.impact)).toEqual({ loses: ['Anyone with the link: Read > null'], keeps: [], gains: [] });
    expect(await preview.run()).toMatchObject([
      {
        action: 'delete_link',
        state: 'fixed',
        before: { grants: [expect.stringContaining(`Link for anyone (${guid(9001)})`)] },
        after: { grants: [] },
      },
    ]);
    expect(await customer.findings()).toMatchObject([{ state: 'resolved', resolution: 'removed' }]);
  });

  test('tells who loses from who keeps, through groups, claims and admins', async () => {
    const group = { id: guid(1), name: 'Team', kind: 'security' as const, members: [ANN, BOB, GUEST] };
    const plan = file(1, 'plan.docx', [`group:${guid(1)}`, 'Edit'], ['staff', 'Read']);
    const hr = site('hr', [library([plan])], { admins: [ANN], grants: [['staff', 'Read']] });
    const customer = await fixableCustomer(installation, tenant([hr], { groups: [group] }));
    expect(partiesOf((await customer.preview('fitting')).impact)).toEqual({
      loses: ['Gus: Edit > null', 'Bob: Edit > Read'],
      keeps: ['Ann: Full Control > Full Control'],
      gains: [],
    });
  });

  test('several grants on one object, and on objects below, in one fix', async () => {
    const shared = sharedByLink(2, 'plan.docx', { members: [BOB] });
    shared.grants?.push([`link:${guid(9002)}`, 'Edit'], [BOB, 'Read'], [BOB, 'Edit'], [GUEST, 'Read']);
    const customer = await fixableCustomer(
      installation,
      docs([
        folder(
          1,
          'Fin',
          [
            [BOB, 'Read'],
            [GUEST, 'Read'],
          ],
          shared,
        ),
      ]),
    );
    const preview = await customer.preview('fitting');
    expect(preview.impact?.side_effects).toEqual([
      { kind: 'removed_below', total: 1, first: [`${customer.origin}/sites/hr/Docs/Fin/plan.docx`] },
    ]);
    expect(partiesOf(preview.objects[1]?.impact).loses).toEqual(['Gus: Read > null', 'Bob: Edit > null']);
    expect(statesOf(await preview.run())).toEqual(Array(5).fill('fixed'));
    expect(await customer.writes()).toHaveLength(4);
  });
});

describe('restoring inheritance', () => {
  test('that widens access is skipped in bulk, and needs a confirmation by itself', async () => {
    const customer = await fixableCustomer(
      installation,
      docs([
        file(1, 'secret.docx', [BOB, 'Read'], ['site:Members', 'Read']),
        file(2, 'open.docx', MEMBERS, [BOB, 'Read'], [GUEST, 'Read']),
      ]),
    );
    const bulk = await customer.preview('restore_inheritance');
    expect(statesOf(await bulk.run())).toEqual(['fixed', 'fixed', 'skipped']);
    expect(await customer.writes()).toHaveLength(1);

    const single = await customer.preview('restore_inheritance', 'secret.docx');
    expect(partiesOf(single.impact)).toEqual({ loses: ['Bob: Read > null'], keeps: [], gains: ['Ann: Read > Edit'] });
    expect(single.impact?.side_effects.map(({ kind, first }) => [kind, first])).toEqual([
      ['also_removed', ['Members: Read']],
      ['inherited', ['Members: Edit']],
    ]);
    await expect(single.start()).rejects.toMatchObject({ fields: { confirm_widening: expect.any(String) } });
    expect(await single.run(true)).toMatchObject([
      { state: 'fixed', after: { inherits: true, grants: ['Members: Edit'] } },
    ]);
  });

  test('is skipped in bulk where an unread group may gain', async () => {
    const items = [file(1, 'a.docx', [BOB, 'Read']), file(2, 'b.docx', [BOB, 'Read'])];
    const hr = site('hr', [library(items)], { grants: [[`group:${guid(1)}`, 'Read']] });
    const groups = [{ id: guid(1), name: 'Team', kind: 'security' as const, members: [BOB] }];
    const customer = await fixableCustomer(
      installation,
      tenant([hr], { groups, behaviour: { denyGraph: ['/groups/'] } }),
    );
    expect(await customer.preview('restore_inheritance')).toMatchObject({
      runnable_count: 0,
      impact: { widens: 'maybe' },
    });
  });

  test('widens access for the recipient of a link that has expired since the scan', async () => {
    const shared = sharedByLink(
      1,
      'plan.docx',
      { members: [ANN], expires: fromNow(10 * MINUTE_MS).toISOString() },
      'Edit',
    );
    const customer = await fixableCustomer(installation, docs([shared]));
    expect((await customer.preview('restore_inheritance')).needs_confirmation).toBe(false);
    setClock(fromNow(11 * MINUTE_MS));
    onTestFinished(() => setClock());
    expect(partiesOf((await customer.preview('restore_inheritance')).impact).gains).toEqual(['Ann: null > Edit']);
  });

  test('in bulk leaves an object alone if it would take an accepted grant along', async () => {
    const items = [
      file(1, 'a.docx', MEMBERS, [BOB, 'Read'], [GUEST, 'Read']),
      file(2, 'b.docx', MEMBERS, [BOB, 'Read']),
    ];
    const customer = await fixableCustomer(installation, docs(items));
    const [bobs] = await customer.findings('a.docx');
    await acceptFinding(installation.admin, { id: String(bobs?.id), reason: 'Agreed', until: '2999-01-01' });
    const open = (await customer.findings()).filter(({ state }) => state === 'open').map(({ id }) => id);
    const unselected = await previewFix(installation.admin, { action: 'restore_inheritance', finding_ids: open });
    expect(unselected.objects.map(({ items }) => items[0]?.skipped)).toEqual([
      expect.stringContaining('accepted'),
      null,
    ]);
    expect(statesOf(await (await customer.preview('restore_inheritance')).run())).toEqual([
      'skipped',
      'skipped',
      'fixed',
    ]);
    expect(await customer.findings('a.docx')).toMatchObject([{ state: 'accepted' }, { state: 'open' }]);
  });

  test('records whom a link that it takes along was for', async () => {
    const customer = await fixableCustomer(installation, docs([sharedByLink(1, 'a.docx', { members: [BOB] })]));
    const [item] = await (await customer.preview('restore_inheritance')).run(true);
    expect(item?.before?.notes).toEqual([`Link ${guid(9001)} names bob@acme.example.`]);
  });

  test('does not pass on a link that an earlier item failed to take away', async () => {
    const link: Grant = [`link:${guid(9001)}`, 'Read'];
    const contents = (...added: Grant[]) => {
      const inner = folder(2, 'Pay', [MEMBERS, link], file(3, 'plan.docx', MEMBERS, [BOB, 'Read']));
      return docs([{ ...sharedByLink(1, 'Fin', ANYONE), grants: [MEMBERS, link, ...added], items: [inner] }]);
    };
    const customer = await fixableCustomer(installation, contents());
    const preview = await customer.preview('restore_inheritance');
    expect(preview).toMatchObject({ runnable_count: 2, needs_confirmation: false });
    await customer.load(contents([GUEST, 'Read']));
    expect(statesOf(await preview.run())).toEqual(['changed', 'changed']);
    expect(await customer.writes()).toEqual([]);

    await customer.scan();
    expect(statesOf(await (await customer.preview('restore_inheritance')).run())).toEqual(Array(3).fill('fixed'));
  });

  test('is not reported as fixed while a list below cannot be read', async () => {
    const grants: Grant[] = [MEMBERS, [BOB, 'Read']];
    const lists = [library([file(1, 'plan.docx', ...grants)], { unreadable: true })];
    const webs = [{ path: 'team', title: 'Team', grants, lists }];
    const customer = await fixableCustomer(installation, tenant([site('hr', [], { webs })]));
    expect(await (await customer.preview('restore_inheritance')).run(true)).toMatchObject([
      { state: 'unverified', reason: expect.stringContaining('/team/Docs') },
    ]);
  });

  test('on a folder and on what lies in it', async () => {
    const inner = folder(2, "O'Neil 100% #1", undefined, file(3, 'plan.docx', MEMBERS, [BOB, 'Read'], [GUEST, 'Read']));
    const customer = await fixableCustomer(installation, docs([folder(1, 'Fin', [MEMBERS, [BOB, 'Read']], inner)]));
    expect(statesOf(await (await customer.preview('restore_inheritance')).run())).toEqual(['fixed', 'fixed']);
  });

  test('is no success while the grant stays below', async () => {
    const grants: Grant[] = [MEMBERS, [BOB, 'Read']];
    const customer = await fixableCustomer(
      installation,
      docs([folder(1, 'Fin', grants, file(2, 'plan.docx', ...grants))]),
    );
    const preview = await customer.preview('restore_inheritance');
    expect(preview.impact?.side_effects).toMatchObject([{ kind: 'kept_below', total: 1 }]);
    expect(await preview.run()).toMatchObject([
      { state: 'incomplete', reason: expect.stringContaining('Fin/plan.docx') },
    ]);
  });

  test('is not reported as fixed when a wider grant above swallows the finding', async () => {
    const customer = await fixableCustomer(
      installation,
      docs([file(1, 'plan.docx', [BOB, 'Read'])], { grants: [[BOB, 'Edit']] }),
    );
    expect(statesOf(await (await customer.preview('restore_inheritance', 'plan.docx')).run(true))).toEqual([
      'swallowed',
    ]);
  });

  test('on a subsite counts on its lists being reset too', async () => {
    const web = {
      path: 'team',
      title: 'Team',
      grants: [MEMBERS, [BOB, 'Read']] as Grant[],
      lists: [library([], { grants: [] })],
    };
    const contents = tenant([site('hr', [], { webs: [web] })], { behaviour: { webResetResetsLists: true } });
    const customer = await fixableCustomer(installation, contents);
    const preview = await customer.preview('restore_inheritance');
    expect(preview.impact).toMatchObject({ widens: 'maybe', doubts: [expect.stringContaining('Ann would gain')] });
    const [item] = await preview.run(true);
    expect([item?.state, item?.after?.notes[1]]).toEqual([
      'fixed',
      `These now inherit too: ${customer.origin}/sites/hr/team/Docs.`,
    ]);
  });
});

describe('nothing is written', () => {
  const nested = ({
    grants = [] as Grant[],
    above = undefined as Grant[] | undefined,
    name = 'plan.docx',
    members = [ANN],
  }) =>
    tenant([
      site('hr', [library([folder(1, 'Fin', above, file(2, name, MEMBERS, [BOB, 'Read'], ...grants))])], {
        groups: [{ title: 'Members', members }],
      }),
    ]);

  test.each([
    ['has a new grant', nested({ grants: [[ANN, 'Read']] }), 'There is a new grant, to Ann'],
    ['was renamed', nested({ name: 'other.docx' }), 'It is now at'],
    ['was deleted', docs([folder(1, 'Fin', undefined)]), 'moved or deleted'],
    [
      'lies in a folder that stopped inheriting',
      nested({ above: [MEMBERS, ['everyone', 'Read']] }),
      'Fin, which has changed',
    ],
    ['would pass to a group with new members', nested({ members: [ANN, GUEST] }), 'Members has other members'],
  ])('to an object that %s', async (_, changed, reason) => {
    const customer = await fixableCustomer(installation, nested({}));
    const preview = await customer.preview('restore_inheritance');
    await customer.load(changed);
    expect(await preview.run()).toMatchObject([{ state: 'changed', reason: expect.stringContaining(reason) }]);
    expect(await customer.writes()).toEqual([]);
  });

  test('for a link whose audience has changed', async () => {
    const customer = await fixableCustomer(
      installation,
      docs([sharedByLink(1, 'plan.docx', { audience: 'organization' })]),
    );
    await customer.load(docs([sharedByLink(1, 'plan.docx', { audience: 'anyone' })]));
    expect(statesOf(await (await customer.preview('fitting')).run())).toEqual(['changed']);
  });
});

test.each([
  ['is read-only', tenant([{ ...plainSite('hr'), readOnly: true }]), 'read-only'],
  ['ignores the write', tenant([plainSite('hr')], { behaviour: { ignoreWrites: true } }), 'changed nothing'],
])('a fix fails after one write on a site that %s', async (_, contents, reason) => {
  const customer = await fixableCustomer(installation, contents);
  expect(await (await customer.preview('fitting')).run()).toMatchObject([
    { state: 'failed', reason: expect.stringContaining(reason) },
  ]);
  expect(await customer.writes()).toHaveLength(1);
  expect(await customer.findings()).toMatchObject([{ state: 'open' }]);
});

test('the 429 for a list of more than 100,000 items is final', async () => {
  const list = { grants: [[BOB, 'Read']] as Grant[] };
  const customer = await fixableCustomer(installation, docs([], list));
  await customer.load(docs([], { ...list, fillTo: 100_001, unreadable: true }));
  const [item] = await (await customer.preview('fitting')).run();
  expect(item).toMatchObject({ state: 'failed', reason: expect.stringContaining('Waiting will not help') });
  expect(await customer.writes()).toHaveLength(1);
});
