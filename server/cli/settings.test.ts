import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { MODES } from './modes';
import { resolveSettings } from './settings';

test('each command has a data directory of its own', () => {
  const directories = Object.values(MODES).map((mode) => resolveSettings(mode, {}).dataDir);
  expect(directories).toEqual(['.data/clearview', '.data/demo', '.data/dev'].map((path) => resolve(path)));
});

test.each([
  ['', 'http://localhost:4000', 'http://127.0.0.1:4000'],
  ['0.0.0.0', 'http://localhost:4000', 'http://127.0.0.1:4000'],
  ['::', 'http://localhost:4000', 'http://[::1]:4000'],
  ['192.0.2.7', 'http://192.0.2.7:4000', 'http://192.0.2.7:4000'],
])('with HOST=%s, people go to %s and the launcher to %s', (HOST, url, localUrl) => {
  expect(resolveSettings(MODES.start, { HOST, PORT: '4000' })).toMatchObject({ url, localUrl });
});

test('sign-in uses the public address', () => {
  const { env } = resolveSettings(MODES.start, { CLEARVIEW_URL: 'https://portal.example/' });
  expect(env).toMatchObject({ CLEARVIEW_URL: 'https://portal.example', AUTH_URL: 'https://portal.example' });
});

test('the demo does not even look at the real database and secrets', () => {
  const real = { DATABASE_URL: 'invalid', AUTH_SECRET: 'invalid', CLEARVIEW_ENCRYPTION_KEYS: 'invalid' };
  expect(JSON.stringify(resolveSettings(MODES.demo, real))).not.toContain('invalid');
});

test("the demo's webhooks stay on this machine, whatever it is told", () => {
  expect(resolveSettings(MODES.demo, { WEBHOOK_ADDRESSES: 'any' }).env.WEBHOOK_ADDRESSES).toBe('loopback');
  expect(resolveSettings(MODES.start, {}).config.WEBHOOK_ADDRESSES).toBe('public');
});

test('a real installation is never told of a simulator', () => {
  const { env } = resolveSettings(MODES.start, { CLEARVIEW_SIMULATOR_URL: 'http://127.0.0.1:1' });
  expect(env.CLEARVIEW_SIMULATOR_URL).toBe('');
});

test('the demo polls faster unless it is told otherwise', () => {
  expect(resolveSettings(MODES.demo, {}).config.SCAN_JOB_POLL_INTERVAL_SEC).toBe(0.5);
  expect(resolveSettings(MODES.demo, { SCAN_JOB_POLL_INTERVAL_SEC: '9' }).config.SCAN_JOB_POLL_INTERVAL_SEC).toBe(9);
  expect(resolveSettings(MODES.start, {}).config.SCAN_JOB_POLL_INTERVAL_SEC).toBe(3);
});
