import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { controlClient } from './control-client';

test.each([
  ['SIGTERM', (child: ChildProcess) => child.kill('SIGTERM')],
  ['a disconnect', (child: ChildProcess) => child.disconnect()],
])('the process tells its address, and ends on %s', async (_, stop) => {
  const child = fork(new URL('main.ts', import.meta.url), { execArgv: ['--import', 'tsx'] });
  onTestFinished(() => void child.kill('SIGKILL'));
  const [{ url }] = await once(child, 'message');
  expect(await controlClient(url).requests()).toEqual([]);

  const exited = once(child, 'exit');
  stop(child);
  await exited;
  await expect(controlClient(url).requests()).rejects.toThrow('fetch failed');
});
