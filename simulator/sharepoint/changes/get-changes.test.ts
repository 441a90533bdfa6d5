import { afterEach, expect, test, vi } from 'vitest';
import { ChangeLog } from '../../model/changes/change-log';
import type { Behaviour } from '../../tenant-file';
import { ALL_FLAGS, changesRequest, inBrief, VERBOSE, watchChanges } from '../../testing/changes';
import { ANN } from '../../testing/example-tenant';
import { NOMETADATA, postJson, startHarness } from '../../testing/harness';

const harness = await startHarness();
const DAY_MS = 86_400_000;
const SHARED = ['Item 2: 17', 'Item 2: 12', 'Item 2: 11'];
afterEach(() => vi.useRealTimers());

/** Tokens from before item 2 got permissions of its own and the subsite another title. */
async function afterSharing(behaviour: Behaviour = {}) {
  const acme = await watchChanges(harness, { behaviour });
  const start = { site: await acme.token(), web: await acme.token(acme.web), list: await acme.token(acme.files) };
  await acme.edit(({ site, item }) => {
    item(2).grants = [[ANN, 'Read']];
    Object.assign(site.webs?.[0] ?? {}, { title: 'Further south' });
  });
  const brief = async (...request: Parameters<typeof acme.since>) => (await acme.since(...request)).map(inBrief);
  const ask = (token: string, query?: object) => acme.send(`${acme.siteApi}/getchanges`, changesRequest(token, query));
  return { ...acme, start, brief, ask };
}

test('a record names its item by ids alone, in either format', async () => {
  const { since, start, read, siteApi, web, files } = await afterSharing();
  const { Id: SiteId } = await read(siteApi);
  const [verbose] = await since(start.site);
  const StringValue = expect.stringMatching(new RegExp(`^1;1;${SiteId};6\\d{17};\\d{9}$`));
  const fields = {
    ChangeType: 17,
    SiteId,
    Time: expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{1,3})?Z$/),
    Editor: '',
    EditorEmailHint: null,
    ItemId: 2,
    ListId: (await read(files)).Id,
    ServerRelativeUrl: '',
    SharedByUser: null,
    SharedWithUsers: null,
    UniqueId: (await read(`${files}/items(2)?$select=UniqueId`)).UniqueId,
    WebId: (await read(web)).Id,
  };
  expect(verbose).toEqual({
    __metadata: { id: expect.any(String), uri: expect.any(String), type: 'SP.ChangeItem' },
    ChangeToken: { __metadata: { type: 'SP.ChangeToken' }, StringValue },
    ...fields,
  });
  const light = await read(`${siteApi}/getchanges`, postJson({ query: { Item: true, RoleAssignmentAdd: true } }));
  expect(light.value[0]).toEqual({ ChangeToken: { StringValue }, ...fields });
});

test('scope and flags narrow the answer', async () => {
  const { brief, start, web, files, big, token } = await afterSharing();
  expect(await brief(start.site)).toEqual([...SHARED, 'Web: 2']);
  expect(await brief(start.web, ALL_FLAGS, web)).toEqual(SHARED);
  expect(await brief(start.list, ALL_FLAGS, files)).toEqual(SHARED);
  expect(await brief(undefined, ALL_FLAGS, big)).toEqual([]);
  expect(await brief(start.site, { Item: true, RoleAssignmentDelete: true, Update: true })).toEqual(['Item 2: 12']);
  expect(await brief(start.site, { Item: true, Web: true })).toEqual([]);
  expect(await brief(await token())).toEqual([]);
});

test('the start is exclusive, the end inclusive, and numbers have gaps', async () => {
  const { since, brief, start, ask } = await afterSharing();
  const tokens = (await since(start.site)).map(({ ChangeToken }) => ChangeToken.StringValue);
  expect(await brief(tokens[0], { ...ALL_FLAGS, ChangeTokenEnd: { StringValue: tokens[2] } })).toEqual(SHARED.slice(1));
  expect(await brief(start.site, { ...ALL_FLAGS, FetchLimit: '2' })).toEqual(SHARED.slice(0, 2));
  const [first = 0, second = 0] = tokens.map((token) => Number(token.split(';')[4]));
  expect(second - first).toBeGreaterThan(1);
  for (const query of [{ FetchLimit: 2 }, { Items: true }]) expect((await ask(start.site, query)).status).toBe(400);
});

test('a billion new fillers come a thousand at a time, around the ids that are taken', async () => {
  const { token, edit, since } = await watchChanges(harness);
  const start = await token();
  await edit(({ files }) => Object.assign(files, { fillTo: 1_000_000_000 }));
  const page = await since(start);
  expect(page.map(({ ItemId }) => ItemId)).toEqual(
    Array.from({ length: 1001 }, (_, index) => 251 + index).filter((id) => id !== 300),
  );
  expect((await since(page.at(-1)?.ChangeToken.StringValue))[0]?.ItemId).toBe(1252);
});

test('each part of a batch is answered in its own format', async () => {
  const { send, site, siteApi, start } = await afterSharing();
  const part = (accept: string, token: string) =>
    `--c\r\nContent-Type: application/http\r\n\r\nPOST ${siteApi}/getchanges HTTP/1.1\r\nAccept: ${accept}\r\n` +
    `Content-Type: application/json\r\n\r\n${changesRequest(token).body}\r\n`;
  const parts = part(VERBOSE, start.site) + part(NOMETADATA, start.site) + part(VERBOSE, 'x') + part(NOMETADATA, 'x');
  const body = `--b\r\nContent-Type: multipart/mixed; boundary=c\r\n\r\n${parts}--c--\r\n--b--\r\n`;
  const headers = { 'content-type': 'multipart/mixed; boundary=b' };
  const answer = await (await send(`${site}/_api/$batch`, { method: 'POST', headers, body })).text();
  expect(answer.match(/^\{"[\w.]+"/gm)).toEqual(['{"d"', '{"value"', '{"error"', '{"odata.error"']);
  expect(answer).toContain('CONTENT-TYPE: application/json;odata=verbose;charset=utf-8');
});

test('a token that is malformed, foreign, unknown or expired is refused', async () => {
  const { ask, start, file, token, brief } = await afterSharing();
  const expectRefused = async (bad: string) => {
    const response = await ask(bad);
    expect([response.status, (await response.json()).error.code]).toEqual([
      500,
      expect.stringMatching(/^-2146232832,/),
    ]);
  };
  const foreign = (await afterSharing()).start.site;
  for (const bad of ['1;1;x', foreign, start.list, start.site.replace(/\d+$/, '7')]) await expectRefused(bad);

  const latest = await token();
  await harness.control.expireChanges(file.tenantId);
  for (const old of [start.site, latest]) await expectRefused(old);
  expect(await brief(await token())).toEqual([]);
  expect(await brief(latest, { ...ALL_FLAGS, IgnoreStartTokenNotFoundError: true })).toEqual([]);
});

test('a log reaches back 60 days, and never to before it began', () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const log = new ChangeLog();
  const first = log.current;
  expect(log.reaches({ ...first, time: first.time - 1 })).toBe(false);
  vi.setSystemTime(first.time + 60 * DAY_MS);
  expect(log.reaches(first)).toBe(true);
  vi.setSystemTime(first.time + 61 * DAY_MS);
  expect([log.reaches(first), log.reaches(log.current)]).toEqual([false, true]);
});

test('switches make an expired token answer with nothing, and a bad one with 400', async () => {
  const { ask, brief, start, file, edit } = await afterSharing({
    expiredChangeTokensAnswerEmpty: true,
    changeTokenErrorStatus: 400,
  });
  await harness.control.expireChanges(file.tenantId);
  await edit(({ files }) => files.items?.pop());
  expect(await brief(start.site)).toEqual([]);
  expect((await ask('x')).status).toBe(400);
});

test("a switch keeps items' permission changes to list scope", async () => {
  const { brief, start, web, files } = await afterSharing({ itemPermissionChangesAtListScopeOnly: true });
  expect(await brief(start.site)).toEqual(['Web: 2']);
  expect(await brief(start.web, ALL_FLAGS, web)).toEqual([]);
  expect(await brief(start.list, ALL_FLAGS, files)).toEqual(SHARED);
});

test('switches shorten pages, and hide inheritance from a query that leaves a flag off', async () => {
  const { brief, start } = await afterSharing({ maxChangesPerPage: 2, inheritanceChangesNeedAllFlags: true });
  expect(await brief(start.site)).toEqual(SHARED.slice(0, 2));
  expect(await brief(start.site, { ...ALL_FLAGS, SecurityPolicy: false })).toEqual(SHARED.slice(1));
});
