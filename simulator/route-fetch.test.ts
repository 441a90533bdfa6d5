import { expect, test } from 'vitest';
import { isLoopbackHost, isSimulatedHost } from './hosts';
import { routeFetchToSimulator } from './route-fetch';
import { startHarness } from './testing/harness';

const { simulator } = await startHarness();

test('loopback is dialled as usual', async () => {
  expect((await fetch(`http://localhost:${simulator.port}/control/requests`)).status).toBe(200);
});

test('any other host is blocked', async () => {
  await expect(fetch('https://elsewhere.invalid/')).rejects.toHaveProperty(
    'cause.message',
    expect.stringContaining('blocked'),
  );
});

test.each(['a.sharepoint.com.invalid', 'localhost.invalid', '127.0.0.1.invalid'])('%s only looks familiar', (host) => {
  expect(isSimulatedHost(host) || isLoopbackHost(host)).toBe(false);
});

test('the simulator itself must be on loopback', () => {
  expect(() => routeFetchToSimulator('http://elsewhere.invalid')).toThrow('loopback');
});
