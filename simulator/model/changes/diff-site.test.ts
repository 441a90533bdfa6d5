import { expect, test } from 'vitest';
import type { Grant, ItemFile } from '../../tenant-file';
import { type Parts, watchChanges } from '../../testing/changes';
import { ANN, BOB, GUEST, LINKS } from '../../testing/example-tenant';
import { startHarness } from '../../testing/harness';

const harness = await startHarness();
const CREW: Grant = ['site:Crew', 'Edit'];
const ANN_READS: Grant = [ANN, 'Read'];

const set = (target: object | undefined, values: object) => Object.assign(target ?? {}, values);

/** Folder 400 holds folder 401, which holds file 402. Ann reads all three. */
const tree = (): ItemFile => ({
  id: 400,
  name: 'Top',
  grants: [CREW, ANN_READS],
  items: [{ id: 401, name: 'Mid', grants: [ANN_READS], items: [{ id: 402, name: 'a.txt', grants: [ANN_READS] }] }],
});

async function withTree(behaviour = {}) {
  const acme = await watchChanges(harness, { behaviour });
  await acme.edit(({ files }) => files.items?.push(tree()));
  return acme;
}

const CASES: [name: string, change: (parts: Parts) => unknown, records: string[]][] = [
  ['no change', () => {}, []],
  [
    'a new folder',
    ({ files }) => files.items?.push({ id: 500, name: 'N', items: [{ id: 501, name: 'n', grants: [] }] }),
    ['Item 500: 1'],
  ],
  ['a deleted folder', ({ files }) => files.items?.pop(), ['Item 400: 3']],
  ['a renamed folder', ({ item }) => set(item(400), { name: 'Other' }), ['Item 400: 4']],
  [
    'a moved folder',
    ({ files, item }) => item(1).items?.push(...(files.items?.splice(2) ?? [])),
    ['Item 400: 5', 'Item 400: 6'],
  ],
  [
    'a folder that leaves one that is deleted',
    ({ files, item }) => files.items?.splice(2, 1, item(401)),
    ['Item 400: 3', 'Item 401: 5', 'Item 401: 6'],
  ],
  ['a retitled list item', ({ site }) => set(site.lists?.[2]?.items?.[0], { name: 'Sand' }), ['Item 7: 2']],
  [
    'a shared filler',
    ({ files }) => files.items?.push({ id: 9, name: 'Document 9.docx', grants: [CREW, ANN_READS] }),
    ['Item 9: 17', 'Item 9: 11'],
  ],
  [
    'a filler that gives way to a folder',
    ({ files }) => files.items?.push({ id: 9, name: 'F', items: [] }),
    ['Item 9: 3', 'Item 9: 1'],
  ],
  ['fewer fillers', ({ files }) => set(files, { fillTo: 248 }), ['Item 249: 3', 'Item 250: 3']],
  [
    'a grant added here and below',
    ({ item }) => [400, 402].map((id) => item(id).grants?.push([BOB, 'Read'])),
    ['Item 400: 11', 'Item 402: 11'],
  ],
  [
    'a grant removed here and below',
    ({ item }) => [400, 401, 402].map((id) => item(id).grants?.pop()),
    ['Item 400: 12'],
  ],
  [
    'different grants removed here and below',
    ({ item }) => [400, 402].map((id) => item(id).grants?.shift()),
    ['Item 400: 12', 'Item 402: 12'],
  ],
  [
    'a grant removed at the root and below',
    ({ site, item }) => [site, item(400)].map(({ grants }) => grants?.shift()),
    ['Web: 12'],
  ],
  [
    'restored inheritance that takes a grant from below',
    ({ item }) => [set(item(400), { grants: undefined }), set(item(402), { grants: [] })],
    ['Item 400: 18'],
  ],
  ['a list that stops inheriting', ({ files }) => set(files, { grants: [] }), ['List: 17', 'List: 12']],
  [
    'a new list',
    ({ site }) => site.lists?.push({ title: 'N', path: 'N', grants: [], fillTo: 9, items: [tree()] }),
    ['List: 1'],
  ],
  ['a deleted list', ({ site }) => site.lists?.splice(1, 1), ['List: 3']],
  ['a retitled list', ({ files }) => set(files, { title: 'Ours' }), ['List: 2']],
  [
    'a new subsite',
    ({ site }) => site.webs?.push({ path: 'n', title: 'N', lists: [{ title: 'N', path: 'N' }] }),
    ['Web: 1'],
  ],
  ['a deleted subsite', ({ site }) => site.webs?.pop(), ['Web: 3']],
  [
    'a member who is new to the site',
    ({ site }) => site.groups?.[0]?.members?.push('visitor:new@far.example'),
    ['User: 1', 'Group: 13'],
  ],
  ['a member who leaves', ({ site }) => site.groups?.[0]?.members?.shift(), ['Group: 14']],
  ["a link's new member", ({ item }) => item(1).links?.[0]?.members?.push(GUEST), ['Group: 13']],
  ['a deleted link', ({ item }) => [item(300).links?.shift(), item(300).grants?.pop()], ['Group: 3', 'Item 300: 12']],
  ['a link that comes to life', ({ item }) => item(300).grants?.push([`link:${LINKS.dead}`, 'Read']), ['Item 300: 11']],
  ["a link's expiry", ({ item }) => set(item(300).links?.[0], { expires: '2020-01-01' }), ['Item 300: 2']],
  ['a new role', ({ site }) => site.roles?.push({ name: 'Peek', high: 0, low: 1 }), ['Web: 8']],
  ['an edited role', ({ site }) => set(site.roles?.[0], { low: 1 }), ['Web: 10']],
  ['a new admin', ({ site }) => site.admins?.push(ANN), []],
  ["a directory group's new member", ({ file }) => file.groups?.[0]?.members?.push(GUEST), []],
  ['a list that refuses', ({ files }) => set(files, { unreadable: true }), []],
];

test.each(CASES)('the log of %s', async (_, change, records) => {
  expect(await (await withTree()).logged(change)).toEqual(records);
});

test('a folder that returns is restored, alone', async () => {
  const { edit, logged } = await withTree();
  await edit(({ files }) => files.items?.pop());
  expect(await logged(({ files }) => files.items?.push(tree()))).toEqual(['Item 400: 7']);
});

test('a folder does not speak for a file that lay elsewhere when it lost the same grant', async () => {
  const { edit, logged } = await withTree();
  await edit(({ files }) => files.items?.push({ id: 500, name: 'b.txt', grants: [ANN_READS] }));
  const records = await logged(({ files, item }) => {
    item(400).grants?.pop();
    item(400).items?.push({ ...item(500), grants: [] });
    files.items?.pop();
  });
  expect(records).toEqual(['Item 400: 12', 'Item 500: 5', 'Item 500: 6', 'Item 500: 12']);
});

test('a lock logs nothing, and what changes behind it is there afterwards', async () => {
  const { edit, loggedDuring } = await withTree();
  const records = await loggedDuring(async () => {
    await edit(({ site, item }) => [set(site, { state: 'locked' }), set(item(402), { name: 'b.txt' })]);
    await edit(({ site }) => set(site, { state: undefined }));
  });
  expect(records).toEqual(['Item 402: 4']);
});

test('switches decide on admins and link settings', async () => {
  const { logged } = await withTree({ logAdminChanges: true, omitLinkEdits: true });
  expect(await logged(({ site }) => site.admins?.push(ANN))).toEqual(['User: 2']);
  expect(await logged(({ site }) => site.admins?.shift())).toEqual(['User: 2']);
  expect(await logged(({ item }) => set(item(1).links?.[0], { audience: 'anyone' }))).toEqual([]);
});

test('dropped changes do not turn up later', async () => {
  const { logged } = await withTree({ dropChanges: true });
  expect(await logged(({ files }) => files.items?.pop())).toEqual([]);
  expect(await logged(({ file }) => set(file, { behaviour: {} }))).toEqual([]);
});
