import { expect, test } from 'vitest';
import { Lifetime } from './lifetime';
import { nextDelay, Supervisor } from './supervisor';

const program = (script: string) => ({ name: 'worker', args: ['-e', script], env: process.env, graceMs: 10 });

test('delays double up to half a minute, and start over after a good run', () => {
  const delays = [nextDelay(0, 0)];
  while (delays.length < 7) delays.push(nextDelay(delays.at(-1) ?? 0, 0));
  expect(delays).toEqual([1000, 2000, 4000, 8000, 16_000, 30_000, 30_000]);
  expect(nextDelay(30_000, 60_000)).toBe(1000);
});

test('a crash while starting ends the launch, and what was started stops in reverse order', async () => {
  const lifetime = new Lifetime();
  const stopped: string[] = [];
  const launch = lifetime.run(async () => {
    for (const name of ['database', 'simulator']) lifetime.onStop(() => void stopped.push(name));
    new Supervisor(lifetime).keepRunning(program('process.exit(3)'));
    await lifetime.unlessEnded(new Promise(() => {}));
  });
  await expect(launch).rejects.toThrow('The worker stopped while starting (exit code 3).');
  expect(stopped).toEqual(['simulator', 'database']);
});

test('being told to stop while starting is no failure', async () => {
  const lifetime = new Lifetime();
  const launch = lifetime.run(async () => {
    new Supervisor(lifetime).keepRunning(program('setInterval(() => {}, 1000)'));
    await lifetime.unlessEnded(new Promise(() => {}));
  });
  lifetime.end();
  await expect(launch).resolves.toBeUndefined();
});
