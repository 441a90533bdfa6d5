import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { Graph } from './graph';
import { retryAfterOf } from './http';
import { SharePoint } from './sharepoint/client';
import { collectionOf } from './sharepoint/read';
import { Transport } from './transport';

/** A server of our own on loopback, and clients that take it for the tenant. Answers are used in turn; the last repeats. */
async function serve(...answers: RequestListener[]) {
  const seen: { token?: string; agent?: string }[] = [];
  const server = createServer((request, response) => {
    seen.push({ token: request.headers.authorization, agent: request.headers['user-agent'] });
    (answers[seen.length - 1] ?? answers.at(-1))?.(request, response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  const waits: number[] = [];
  let tokens = 0;
  const transport = new Transport({
    origins: new Set([origin]),
    tokens: { lease: async () => ({ accessToken: `t${tokens}`, firstUse: true, discard: () => void tokens++ }) },
    pace: {
      admit: async (costs) => ({ admitted: costs.length, waitMs: 0 }),
      refuse: async (_, ms) => void waits.push(ms),
    },
    signal: new AbortController().signal,
    timeoutSeconds: 60,
    maxRetries: 2,
    retryDelaySeconds: 0.001,
    waitForQuota: async () => {},
  });
  const sharepoint = new SharePoint(transport, 'certificate');
  const read = { path: '_api/numbers', schema: collectionOf(z.number()) };
  const numbers = async (webUrl = origin) =>
    sharepoint.withLaterPages(webUrl, read, await sharepoint.read(webUrl, read));
  return { origin, seen, waits, numbers, sharepoint, read, graph: new Graph(origin, transport) };
}

const answer =
  (status: number, body = '', headers = {}): RequestListener =>
  (_, response) =>
    response.writeHead(status, headers).end(body);
const FINE = answer(200, '{"value":[1]}');
const DROPPED: RequestListener = (request) => request.socket.destroy();

test('lost connections and refusals are retried, and each Retry-After reaches the whole tenant', async () => {
  const { numbers, waits, seen } = await serve(DROPPED, answer(503, '', { 'retry-after': '12' }), FINE);
  expect([await numbers(), waits]).toEqual([[1], [12_000]]);
  expect(seen[0]?.agent).toMatch(/^ISV\|Clearview\|Clearview\/\d/);
});

test.each([
  ['a lost connection', DROPPED, 3, 'unavailable'],
  ['429', answer(429), 3, 'unavailable'],
  ['401 with new tokens', answer(401), 3, 'credentials'],
  ['403', answer(403), 1, 'denied'],
  ['500', answer(500), 3, 'rejected'],
  [
    'the list view threshold',
    answer(500, '{"odata.error":{"code":"-2147024860, Microsoft.SharePoint.SPQueryThrottledException"}}'),
    1,
    'rejected',
  ],
  ['HTML in place of JSON', answer(200, '<html>'), 1, 'unavailable'],
  ['JSON of another shape', answer(200, '{}'), 1, 'rejected'],
])('%s ends as an error after a bounded number of tries', async (_, listener, tries, problem) => {
  const { numbers, seen } = await serve(listener);
  await expect(numbers()).rejects.toMatchObject({ problem });
  expect(seen).toHaveLength(tries);
});

test('an expired token is replaced', async () => {
  const { numbers, seen } = await serve(answer(401), FINE);
  await numbers();
  expect(seen.map(({ token }) => token)).toEqual(['Bearer t0', 'Bearer t1']);
});

test('no other host is called: not directly, by redirect or by next link', async () => {
  const other = await serve(FINE);
  const listAll = ({ graph }: typeof other) =>
    Array.fromAsync(graph.list({ path: '/numbers', schema: z.number(), permission: '' }));
  const link = `${other.origin}/v1.0/more`;
  const redirecting = await serve(answer(307, '', { location: link }));
  const linking = await serve(
    answer(200, JSON.stringify({ value: [], 'odata.nextLink': link, '@odata.nextLink': link })),
  );

  await expect(linking.numbers(other.origin)).rejects.toThrow("not one of this tenant's hosts");
  for (const tenant of [redirecting, linking]) {
    await expect(tenant.numbers()).rejects.toMatchObject({ problem: 'rejected' });
    await expect(listAll(tenant)).rejects.toMatchObject({ problem: 'rejected' });
  }
  expect(other.seen).toEqual([]);
});

test('a next link that repeats does not loop', async () => {
  const { numbers } = await serve((request, response) =>
    response.end(JSON.stringify({ value: [1], 'odata.nextLink': `http://${request.headers.host}/again` })),
  );
  await expect(numbers()).rejects.toThrow('same page twice');
});

test('a batch that is never answered in parts fails each of its reads', async () => {
  const { sharepoint, origin, read, seen } = await serve(answer(200, '<html>'));
  expect(await sharepoint.readEach(origin, [read, read])).toMatchObject([
    { problem: 'unavailable' },
    { problem: 'unavailable' },
  ]);
  expect(seen).toHaveLength(3);
});

test('when the read that leads a batch is refused, the answers behind it are asked for again', async () => {
  const batch = (...parts: [status: number, value?: number][]) => {
    const part = (status: number, value?: number) =>
      `--b\r\nContent-Type: application/http\r\n\r\nHTTP/1.1 ${status} -\r\n\r\n{"value":[${value ?? ''}]}\r\n`;
    return answer(200, `${parts.map((each) => part(...each)).join('')}--b--`);
  };
  const { sharepoint, origin, read } = await serve(batch([429], [200, 1]), batch([200, 2]), batch([200, 3]));
  expect(await sharepoint.readEach(origin, [{ ...read, leads: true }, read])).toMatchObject([
    { items: [2] },
    { items: [3] },
  ]);
});

test('Retry-After may be a date, or nonsense', () => {
  const seconds = (value: string) =>
    retryAfterOf({ status: 429, text: '', headers: new Headers({ 'retry-after': value }) });
  expect(seconds(new Date(Date.now() + 7_200_000).toUTCString())).toBeGreaterThan(3600);
  expect(seconds('soon')).toBeUndefined();
});
