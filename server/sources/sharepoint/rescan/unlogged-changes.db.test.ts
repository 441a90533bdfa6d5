import { expect, test } from 'vitest';
import { addCustomer, linesOf } from '@/server/testing/customer';
import { testInstallation } from '@/server/testing/installation';
import { BOB, file, GUEST, library, site, tenant } from '@/server/testing/tenant-parts';
import type { Grant, ItemFile } from '@/simulator/tenant-file';

const installation = testInstallation();

const GUS: Grant = [GUEST, 'Read'];
const BOBS: Grant = [BOB, 'Read'];

interface Shape {
  /** What each level holds. A level that is left out inherits. */
  subsite?: Grant[];
  list?: Grant[];
  folder?: Grant[];
  plan?: Grant[];
  folderName?: string;
  folderIn?: 'Other' | 'nowhere';
}

/** The same library in a subsite of two sites: one is swept in a page, and for the other that costs too much. */
function contents({ subsite, list, folder, plan = [BOBS], folderName = 'Plans', folderIn }: Shape) {
  const plans = { id: 1, name: folderName, grants: folder, items: [file(2, 'plan.docx', ...plan)] };
  const items: ItemFile[] = [
    { id: 3, name: 'Other', items: folderIn === 'Other' ? [plans] : [] },
    file(4, 'apart.docx', BOBS),
    ...(folderIn ? [] : [plans]),
  ];
  const withSize = (fillTo: number) =>
    site(`s${fillTo}`, [], {
      // Or Gus would leave the site with his last grant, which alone has his objects read again.
      admins: [GUEST],
      webs: [{ path: 'sub', title: 'Sub', grants: subsite, lists: [library(items, { grants: list, fillTo })] }],
    });
  return tenant([withSize(500), withSize(50_000)]);
}

const APART = '/sub/Docs/apart.docx | Bob | Read | low';
const planAt = (path: string) => `/sub/Docs/${path}/plan.docx | Bob | Read | low`;
const BOTH = [BOBS, GUS];

test.each<[string, Shape[], string[]]>([
  ['a removal on its folder', [{ folder: [GUS], plan: BOTH }, { folder: [] }], [APART, planAt('Plans')]],
  ['a removal on its library', [{ list: [GUS], plan: BOTH }, { list: [] }], [APART, planAt('Plans')]],
  ['a removal on its subsite', [{ subsite: [GUS], plan: BOTH }, { subsite: [] }], [APART, planAt('Plans')]],
  [
    'a grant that came and went on its folder',
    [{ folder: [], plan: BOTH }, { folder: [GUS], plan: BOTH }, { folder: [] }],
    [APART, planAt('Plans')],
  ],
  ['the rename of its folder', [{}, { folderName: 'Past' }], [APART, planAt('Past')]],
  ['the move of its folder', [{}, { folderIn: 'Other' }], [APART, planAt('Other/Plans')]],
  ['the deletion of its folder', [{}, { folderIn: 'nowhere' }], [APART]],
  ['the return of its folder', [{ folderIn: 'nowhere' }, {}], [APART, planAt('Plans')]],
])('a rescan sees what happened to a file through %s', async (_, [first = {}, ...later], expected) => {
  const customer = await addCustomer(installation, contents(first));
  await customer.scan();
  for (const shape of later) await customer.load(contents(shape));
  const job = await customer.scan({ mode: 'incremental' });
  expect(job.targets.map(({ read_kind }) => read_kind)).toEqual(['changes', 'changes']);
  expect(await linesOf(installation, job.id)).toEqual([...expected, ...expected]);
});
