import { expect, test } from 'vitest';
import { column, startHarness } from '../../testing/harness';

const { connect, control } = await startHarness();
const acme = await connect();
const { read, send, status, web, files, big } = acme;

async function pageSizes(tenant: typeof acme, query: string) {
  const sizes: number[] = [];
  for (let next = `${tenant.files}/items?${query}`; next; ) {
    const page = await tenant.read(next);
    sizes.push(page.value.length);
    next = page['odata.nextLink'];
  }
  return sizes;
}

test('items come flat, in order of id, with paths that are not encoded', async () => {
  expect((await read(`${files}/items?$select=Id,FileRef,FileSystemObjectType&$top=3`)).value).toEqual([
    { Id: 1, ID: 1, FileRef: '/sites/Works/Files/Plans 100% #1', FileSystemObjectType: 1 },
    { Id: 2, ID: 2, FileRef: '/sites/Works/Files/Plans 100% #1/roof.pdf', FileSystemObjectType: 0 },
    { Id: 3, ID: 3, FileRef: '/sites/Works/Files/Document 3.docx', FileSystemObjectType: 0 },
  ]);
  expect(await read(`${web}/lists/getbytitle('Tasks')/items(7)?$select=FileRef`)).toEqual({
    FileRef: '/sites/Works/Lists/Tasks/7_.000',
  });
});

test('a page holds 100 by default, and the last has no next link', async () => {
  expect(await pageSizes(acme, '$select=Id')).toEqual([100, 100, 51]);
  expect(await pageSizes(acme, '$select=Id&$top=251')).toEqual([251]);
  expect(await pageSizes(acme, '$select=Id&$filter=Id gt 10 and Id le 130')).toEqual([100, 20]);
});

test('the far end of a million fillers can be read', async () => {
  const page = await read(
    `${big}/items?$select=Id&$top=5000&$skiptoken=${encodeURIComponent('Paged=TRUE&p_ID=999998')}`,
  );
  expect(column(page.value, 'Id')).toEqual([999_999, 1_000_000]);
});

test.each(['$top=5001', '$filter=FSObjType eq 1'])('%s passes the threshold on a big list only', async (query) => {
  const response = await send(`${big}/items?${query}`);
  expect(response.status).toBe(500);
  expect(await response.text()).toContain('SPQueryThrottledException');
  expect(await status(`${files}/items?${query}`)).toBe(200);
});

test.each(['$skip=100', '$filter=HasUniqueRoleAssignments eq true', '$skiptoken=Paged=TRUE&p_ID=100'])(
  '%s is refused',
  async (query) => expect(await status(`${files}/items?${query}`)).toBe(400),
);

test('an unreadable list refuses its items and nothing else', async () => {
  const sealed = `${web}/lists/getbytitle('Sealed')`;
  const paths = ['', '/roleassignments', '/items', '/items(1)', '?$expand=Items'];
  expect(await Promise.all(paths.map((path) => status(sealed + path)))).toEqual([200, 200, 403, 403, 403]);
});

test('emptyPages puts an empty page before each real one', async () => {
  expect(await pageSizes(await connect({ behaviour: { emptyPages: true } }), '$top=200')).toEqual([0, 200, 0, 51]);
});

test('nextLinkHost sends the next link elsewhere', async () => {
  const other = await connect({ behaviour: { nextLinkHost: 'stray.sharepoint.com' } });
  expect(new URL((await other.read(`${other.files}/items`))['odata.nextLink']).host).toBe('stray.sharepoint.com');
});

test('expandedItemPagesFail spares single items', async () => {
  const other = await connect({ behaviour: { expandedItemPagesFail: true } });
  expect(await other.status(`${other.files}/items?$expand=RoleAssignments`)).toBe(500);
  expect(await other.status(`${other.files}/items(1)?$expand=RoleAssignments`)).toBe(200);
});

test('a page above maxPageSize is never answered', async () => {
  const lists = [{ title: 'Big', path: 'Big', fillTo: 900, maxPageSize: 500 }];
  const slow = await connect({ sites: [{ path: '/sites/Works', title: 'Works', lists }] });
  expect(await slow.status(`${slow.big}/items?$top=500`)).toBe(200);

  const giveUp = new AbortController();
  const unanswered = slow.send(`${slow.big}/items?$top=501`, { signal: giveUp.signal });
  const lastStatus = async () => (await control.requests(slow.file.tenantId)).at(-1)?.status;
  await expect.poll(lastStatus, { timeout: 100_000 }).toBeNull();
  giveUp.abort();
  await expect(unanswered).rejects.toThrow('aborted');
});
