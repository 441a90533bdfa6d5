import dns from 'node:dns';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { answerWith, RECEIVER_PATH, startReceiver } from '@/server/testing/receiver';
import type { AddressPolicy } from '../vocabulary';
import { post } from './post';

const send = (address: string, policy: AddressPolicy = 'loopback', timeoutSeconds = 100) =>
  post({ address, headers: {}, body: '{"é":1}' }, policy, timeoutSeconds);

// Every name leads to this machine, so no test here can reach another, even if the guard were broken.
beforeEach(() => {
  const lookup = (_name: string, _options: unknown, done: (error: null, found: dns.LookupAddress[]) => void) =>
    queueMicrotask(() => done(null, [{ address: '127.0.0.1', family: 4 }]));
  vi.spyOn(dns, 'lookup').mockImplementation(lookup as typeof dns.lookup);
});
afterEach(() => vi.restoreAllMocks());

test('a public name that resolves to a private address is not dialled, unless the setting allows it', async () => {
  using receiver = await startReceiver();
  const rest = `hooks.example.test:${receiver.port}${RECEIVER_PATH}`;
  expect(await send(`https://${rest}`, 'public')).toEqual({ problem: 'address_refused' });
  expect(await send(receiver.address, 'public')).toEqual({ problem: 'address_refused' });
  expect(receiver.connections).toBe(0);

  expect(await send(`http://${rest}`, 'any')).toEqual({ status: 200 });
  expect(receiver.requests).toMatchObject([
    { path: RECEIVER_PATH, body: '{"é":1}', headers: { 'content-length': '8' } },
  ]);
});

test('under `loopback`, another name is not even looked up', async () => {
  using receiver = await startReceiver();
  expect(await send(`https://hooks.example.test:${receiver.port}/`)).toEqual({ problem: 'address_refused' });
  expect(vi.mocked(dns.lookup).mock.calls.map(([name]) => name)).not.toContain('hooks.example.test');
});

test('a redirect is not followed, and of a refusal only the status and Retry-After are kept', async () => {
  using receiver = await startReceiver();
  receiver.answer = answerWith(307, { location: '/elsewhere' });
  expect(await send(receiver.address)).toEqual({ problem: 'redirected', status: 307 });
  receiver.answer = answerWith(429, { 'retry-after': '120' });
  expect(await send(receiver.address)).toEqual({ problem: 'rejected', status: 429, retryAfterSeconds: 120 });
  expect(receiver.requests.map(({ path }) => path)).toEqual([RECEIVER_PATH, RECEIVER_PATH]);
});

test('silence, a cut connection and broken TLS fail, and a body without end is not waited for', async () => {
  using receiver = await startReceiver();
  receiver.answer = (response) => response.writeHead(202).write('and so on');
  expect(await send(receiver.address)).toEqual({ status: 202 });
  receiver.answer = (response) => response.destroy();
  expect(await send(receiver.address)).toEqual({ problem: 'unreachable' });
  expect(await send(receiver.address.replace('http:', 'https:'))).toEqual({ problem: 'certificate' });
  receiver.answer = () => 'never';
  expect(await send(receiver.address, 'loopback', 0.05)).toEqual({ problem: 'timeout' });
});
