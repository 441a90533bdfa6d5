import { Workbook } from '@cj-tech-master/excelts';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import type { OperationInput } from '@/server/api/handlers';
import { DAY_MS, fromNow, setClock } from '@/server/clock';
import { accessTenant, CAT, csvRows, VISITOR } from '@/server/testing/access-tenant';
import { addCustomer } from '@/server/testing/customer';
import { testInstallation } from '@/server/testing/installation';
import { ANN, BOB, GUEST, guid, site } from '@/server/testing/tenant-parts';
import { exportObjectAccess } from './export-object-access';
import { exportPersonAccess } from './export-person-access';
import { listAccessGaps } from './list-gaps';
import { listObjectAccess } from './list-object-access';
import { listPersonAccess } from './list-person-access';
import { listPrincipalMembers } from './list-principal-members';
import type { Step } from './schemas';
import { searchObjects } from './search-objects';
import { searchPeople } from './search-people';

const installation = testInstallation();
let customer: Awaited<ReturnType<typeof addCustomer>>;

beforeAll(async () => {
  customer = await addCustomer(installation, accessTenant().contents);
  await customer.scan();
});

const addressOf = (principal: string) => principal.slice(principal.indexOf(':') + 1);
const pathOf = (url: string) => url.replace(/^.*\/sites\//, '');
const stepsOf = (path: Step[]) =>
  path.map(({ route, name, through, maybe_nested }) =>
    route === 'link' || route === 'tenant_claim'
      ? route
      : `${name}${through ? `>${through}` : ''}${maybe_nested ? '?' : ''}`,
  );

const accessOf = (who: string, more: Partial<OperationInput<'listPersonAccess'>> = {}) =>
  listPersonAccess(installation.admin, { id: customer.id, user: addressOf(who), ...more });

const linesOf = async (...question: Parameters<typeof accessOf>) =>
  (await accessOf(...question)).items.map((row) =>
    [pathOf(row.object_url), row.role_name, row.route, ...stepsOf(row.path)].join(' | '),
  );

const holdersOf = (path: string, more: Partial<OperationInput<'listObjectAccess'>> = {}) =>
  listObjectAccess(installation.admin, { id: customer.id, object: `${customer.origin}/sites/${path}`, ...more });

describe('what a person can open', () => {
  test('names each object with its role and route', async () => {
    expect(await linesOf(BOB)).toEqual([
      'hr | Site admin | site_admin | Team Owners',
      'hr/Docs/board | Read | directory_group | Board?',
      'hr/Docs/Fin | Design | direct',
      'hr/Docs/Fin | Restricted View | direct',
      'hr/Docs/Finance 100%25 #1.xlsx | Read | nested_group | All>Sales',
      'hr/Docs/sales | Edit | directory_group | Sales',
      'hr/Docs/staff | Edit | tenant_claim | tenant_claim',
      'news | Read | tenant_claim | tenant_claim',
      'news/Docs/soon | Read | link | link',
    ]);
  });

  test('leaves a guest out of the claim for staff, and follows groups within groups and links', async () => {
    expect(await linesOf(GUEST)).toEqual([
      'hr | Edit | site_group | Members | Team Members',
      'hr/Docs/staff | Read | direct',
      'news | Read | tenant_claim | tenant_claim',
      'news/Docs/later | Read | link | link | Team Members',
    ]);
    expect(await linesOf(GUEST, { route: 'directory_group', q: 'later' })).toHaveLength(1);
  });

  test('answers for a disabled account, which is directly in a group whose nested groups are all known', async () => {
    expect((await accessOf(CAT.toUpperCase())).person).toMatchObject({ name: 'Cat', standing: 'disabled' });
    expect(await linesOf(CAT, { q: 'finance' })).toEqual([
      'hr/Docs/Finance 100%25 #1.xlsx | Read | directory_group | All',
    ]);
  });

  test('finds a SharePoint-only guest by address, until their link expires', async () => {
    expect((await accessOf(VISITOR)).person).toMatchObject({ standing: 'sharepoint_only', is_guest: true });
    expect(await linesOf(VISITOR)).toEqual(['news/Docs/soon | Read | link | link']);
    onTestFinished(() => setClock());
    setClock(fromNow(11 * DAY_MS));
    expect(await linesOf(VISITOR)).toEqual([]);
  });

  test('says so when nobody knows the address', async () => {
    await expect(accessOf('user:nobody@acme.example')).rejects.toThrow(/Neither the directory nor any scanned site/);
  });

  test('merges within a site only, and ranks rights by mask', async () => {
    const merged = async (more = {}) =>
      (await accessOf(BOB, { merge: true, ...more })).items.map((row) => [
        pathOf(row.site_url),
        row.role_name,
        row.merged?.places,
        row.merged?.routes,
      ]);
    expect(await merged()).toEqual([
      ['hr', 'Site admin', 6, 6],
      ['news', 'Read', 2, 2],
    ]);
    expect(await merged({ route: 'direct' })).toEqual([['hr', 'Design', 1, 1]]);
  });

  test.each(['object_url', 'rights', 'route'] as const)('pages by %s without loss or repeat', async (sort) => {
    const paged = [];
    for (let cursor: string | null | undefined; cursor !== null; ) {
      const page = await accessOf(BOB, { sort, cursor, limit: 4 });
      paged.push(...page.items);
      cursor = page.next_cursor;
    }
    expect(paged).toEqual((await accessOf(BOB, { sort })).items);
  });

  test('is exported as it is shown, with usable links on a sheet apart', async () => {
    const question = { id: customer.id, user: addressOf(BOB) };
    const csv = async (merge: boolean) =>
      csvRows(await exportPersonAccess(installation.admin, { ...question, merge, format: 'csv' }));
    expect((await csv(false))[4]).toMatchObject({ Route: 'Nested directory group', Through: 'All > Sales' });
    expect(await csv(true)).toMatchObject([{ 'Highest Role': 'Site admin', Places: '6' }, { Places: '2' }]);

    const { body } = await exportPersonAccess(installation.admin, question);
    const workbook = new Workbook();
    await workbook.xlsx.load(await new Response(body).arrayBuffer());
    expect(workbook.worksheets.map(({ name, rowCount }) => [name, rowCount - 1])).toEqual([
      ['Access', 9],
      ['Links they could use', 2],
      ['Not read', 0],
    ]);
  });
});

describe('who can open an address', () => {
  const names = async (...question: Parameters<typeof holdersOf>) =>
    (await holdersOf(...question)).items.map(({ name, role_name }) => `${name} | ${role_name}`);

  test('lists grants and site admins, and opens a group to its members', async () => {
    const { items, object } = await holdersOf('hr');
    expect(object).toMatchObject({ object_type: 'site', inherits_from: null, unique_below: 6 });
    expect(items).toMatchObject([
      { route: 'site_admin', members: { people: 1 } },
      { name: 'Members', route: 'site_group', role_name: 'Edit', members: { people: 2, guests: 1, complete: true } },
    ]);
    const members = await listPrincipalMembers(installation.admin, {
      id: customer.id,
      principal_id: String(items[1]?.principal_id),
    });
    expect(members.items.map(({ name, path }) => [name, ...stepsOf(path)].join(' | '))).toEqual([
      'Gus | Members | Team Members',
      'Ann | Members',
    ]);
  });

  test('answers for a file that is not stored from the nearest ancestor with grants', async () => {
    const sourceOf = async (path: string) => {
      const { object } = await holdersOf(path);
      return [pathOf(object.inherits_from?.object_url ?? 'itself'), object.object_type, object.outside_lists];
    };
    expect(await sourceOf('HR/docs/fin/inherits.docx?web=1')).toEqual(['hr/Docs/Fin', null, false]);
    expect(await sourceOf('hr/Docs/Finance/other.docx')).toEqual(['hr', null, false]);
    expect(await sourceOf('hr/Docs')).toEqual(['hr', 'library', false]);
    expect(await sourceOf('hr/Typo/plan.docx')).toEqual(['hr', null, true]);
    expect(await sourceOf('hr/Docs/Finance 100%25 #1.xlsx')).toEqual(['itself', 'file', false]);
    expect(await sourceOf('hr/Docs/Finance%20100%2525%20%231.xlsx')).toEqual(['itself', 'file', false]);
    expect(await sourceOf('hr/Docs/Forms/AllItems.aspx?id=%2Fsites%2Fhr%2FDocs%2FFin')).toEqual([
      'itself',
      'folder',
      false,
    ]);
  });

  test('refuses an address that it cannot place', async () => {
    await expect(holdersOf('other/Docs')).rejects.toThrow(/not one of this customer's scanned sites/);
    await expect(holdersOf('hr/_layouts/15/Doc.aspx?sourcedoc=%7B1%7D')).rejects.toThrow(/token or an id/);
    await expect(holdersOf('', { object: `${customer.origin}/:w:/s/hr/EabC` })).rejects.toThrow(/token or an id/);
  });

  test('keeps a link that works for anyone as a row, and drops an expired one', async () => {
    expect((await holdersOf('news/Docs/public', { merge: true })).items).toMatchObject([{ link_audience: 'anyone' }]);
    expect(await names('news/Docs/expired')).toEqual([]);
  });

  test("merges each person's routes, with the claims that they are in", async () => {
    expect(await names('hr/Docs/staff', { merge: true })).toEqual([
      'Bob | Site admin',
      'Cat | Edit',
      'Everyone except external users | Edit',
      'Gus | Read',
    ]);
    const [ann] = (await holdersOf('hr', { merge: true, q: addressOf(ANN) })).items;
    expect(ann?.merged).toEqual({ places: 1, routes: 2, role_names: ['Edit'] });
    const routes = await holdersOf('hr', { expand: true, party: ann?.party });
    expect(routes.items.map(({ path }) => stepsOf(path).join()).sort()).toEqual(['Members', 'Members,Team Members']);
  });

  test('is exported with its groups expanded', async () => {
    const question = { id: customer.id, object: `${customer.origin}/sites/hr`, format: 'csv' as const };
    const exported = async (merge: boolean) =>
      (await csvRows(await exportObjectAccess(installation.admin, { ...question, merge }))).map(({ Name }) => Name);
    expect(await exported(false)).toEqual(['Ann', 'Ann', 'Bob', 'Gus']);
    expect(await exported(true)).toEqual(['Ann', 'Bob', 'Gus']);
  });
});

test('objects and people can be searched', async () => {
  const { id } = customer;
  const objects = await searchObjects(installation.admin, { id, q: 'hr FIN' });
  expect(objects.items.map(({ object_type }) => object_type)).toEqual(['folder', 'file']);
  const people = await searchPeople(installation.admin, { id });
  expect(people.items.map(({ user }) => user)).toEqual([ANN, BOB, CAT, GUEST, VISITOR].map(addressOf));
});

test('what could not be read is named, and what rests on earlier facts is marked', async () => {
  const { docs, news, contents } = accessTenant();
  const { id, origin, load, scan } = await addCustomer(installation, contents);
  await scan();
  docs.unreadable = true;
  news.state = 'locked';
  contents.sites.push(site('never', [], { state: 'denied' }));
  await load({ ...contents, behaviour: { denyGraph: [guid(3), '/users'] } });
  await scan();

  const { items, coverage } = await accessOf(GUEST, { id });
  expect(items.map((row) => [pathOf(row.object_url), row.stale])).toEqual([
    ['hr', true],
    ['hr/Docs/staff', true],
    ['news', true],
    ['news/Docs/later', true],
  ]);
  expect((await accessOf(ANN, { id, q: 'hr', route: 'site_group' })).items.map(({ stale }) => stale).sort()).toEqual([
    false,
    true,
  ]);
  const gaps = await listAccessGaps(installation.admin, { id });
  expect(gaps.items.map(({ kind, subject, read_at }) => [kind, pathOf(subject), read_at !== null])).toEqual([
    ['directory', expect.any(String), false],
    ['site', 'never', false],
    ['site', 'news', true],
    ['part', 'hr/Docs', false],
    ['group', 'Team Members', false],
    ['group', 'Team Owners', false],
  ]);
  expect(coverage).toMatchObject({ sites: 2, unread: 6 });

  const ask = (path: string) => holdersOf('', { id, object: `${origin}/sites/${path}` });
  const partsOf = async (path: string) =>
    (await ask(path)).coverage.gaps.filter(({ kind }) => kind === 'part').map(({ subject }) => pathOf(subject));
  expect(await partsOf('hr/Docs/new.docx')).toEqual(['hr/Docs']);
  expect(await partsOf('hr')).toEqual([]);
  await expect(ask('never')).rejects.toThrow(/has not been read/);
  await expect(accessOf('user:nobody@acme.example', { id })).rejects.toThrow(/may still have an account/);
  const { fileName } = await exportPersonAccess(installation.admin, { id, user: addressOf(BOB), format: 'csv' });
  expect(fileName).toMatch(/-incomplete\.csv$/);
});
