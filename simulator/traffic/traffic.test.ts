import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { json } from '../http/messages';
import { Tenant } from '../model/tenant';
import { tenantFileSchema } from '../tenant-file';
import { exampleTenant } from '../testing/example-tenant';
import { GRAPH, partStatuses, postBatch, startHarness } from '../testing/harness';
import { meteredRequest } from './metered-request';

const { connect } = await startHarness();
const GRAPH_ROOT = `${GRAPH}/v1.0/sites/root`;

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'] }));
afterEach(() => void vi.useRealTimers());
const letSecondsPass = (seconds: number) => vi.setSystemTime(Date.now() + seconds * 1000);

test('requests, operations and units are counted', async () => {
  const { send, stats, site, web, files } = await connect();
  await send(GRAPH_ROOT);
  await send(`${site}/_api/$batch`, postBatch([`GET ${web}`, `GET ${web}/roleassignments`]));
  await send(`${files}/items?$top=41&$expand=RoleAssignments`);
  expect(await stats()).toEqual({
    sharepoint: { requests: 2, operations: 3 },
    graph: { requests: 1, operations: 1 },
    units: 2 + 2 + 5 + 15,
    refused: 0,
    early: 0,
  });
});

test('one quota covers both services until its window ends', async () => {
  const { send, status, stats, site, web } = await connect({ behaviour: { unitsPerMinute: 6 } });
  const batch = () => send(`${site}/_api/$batch`, postBatch(Array(3).fill(`GET ${web}`)));
  await send(GRAPH_ROOT);
  letSecondsPass(20);
  expect(await partStatuses(await batch())).toEqual([200, 200, 429]);

  const refused = await batch();
  expect([refused.status, refused.headers.get('retry-after')]).toEqual([429, '40']);
  expect(await stats()).toMatchObject({ units: 6, refused: 4, early: 0 });

  letSecondsPass(2);
  expect(await status(GRAPH_ROOT)).toBe(429);
  letSecondsPass(38);
  expect(await status(web)).toBe(200);
  expect(await stats()).toMatchObject({ units: 8, refused: 5, early: 1 });
});

test('failEvery fails parts too, with 429 and 503 in turn', async () => {
  const { send, stats, site, web } = await connect({ behaviour: { failEvery: 2 } });
  const response = await send(`${site}/_api/$batch`, postBatch(Array(6).fill(`GET ${web}`)));
  expect(await response.clone().text()).toContain('RETRY-AFTER: 1\r\n');
  expect(await partStatuses(response)).toEqual([200, 429, 200, 503, 200, 429]);
  expect((await stats()).refused).toBe(0);
});

test('a token wears out after tokenUses requests, and a new one works', async () => {
  const { status, newToken, origin, web } = await connect({ behaviour: { tokenUses: 2 } });
  expect([await status(web), await status(web), await status(web)]).toEqual([200, 200, 401]);
  expect(await status(web, { headers: { authorization: `Bearer ${await newToken(origin)}` } })).toBe(200);
});

test('a token expires after an hour', async () => {
  const { status, web } = await connect();
  expect(await status(web)).toBe(200);
  letSecondsPass(3600);
  expect(await status(web)).toBe(401);
});

test('the limit on sharing calls holds up nothing else', async () => {
  const { status, stats, web, files } = await connect({ behaviour: { sharingCallsPerFiveMinutes: 1 } });
  const share = () => status(`${files}/items(1)/GetSharingInformation`, { method: 'POST' });
  expect([await share(), await share()]).toEqual([200, 429]);
  letSecondsPass(299);
  expect([await status(web), await share()]).toEqual([200, 429]);
  letSecondsPass(1);
  expect(await share()).toBe(200);
  expect(await stats()).toMatchObject({ refused: 2, early: 0 });
});

test.each([
  [{ latencyMs: 50 }, 50 + 3 * 20 + 100 * 0.1 + 7],
  [{}, 7],
])('with %o a reply waits %i ms', (behaviour, delayMs) => {
  const tenant = new Tenant(tenantFileSchema.parse(exampleTenant({ behaviour })));
  const reply = meteredRequest(
    tenant,
    { service: 'graph', throttledReply: ({ status }) => json(status, {}) },
    (perform) =>
      perform((work) => {
        Object.assign(work, { rows: 103, objectsWithAssignments: 3, stallMs: 7 });
        return json(200, {});
      }),
  );
  expect(reply.delayMs).toBe(delayMs);
});
