import { existsSync } from 'node:fs';
import { demoFile } from '@/server/cli/demo-file';
import { expect, test } from './support';
import { descendantsOf, stillRunning } from './support/processes';

test('Ctrl-C leaves no process behind', async ({ launch }) => {
  const demo = await launch('demo');
  await demo.ready();
  const processes = descendantsOf(demo.pid);
  const commands = processes.map(({ command }) => command).join('\n');
  for (const part of ['postgres', 'simulator.mjs', 'worker.mjs', 'next']) expect(commands).toContain(part);

  expect(await demo.stop('SIGINT')).toBe(0);
  await expect.poll(() => stillRunning(processes)).toEqual([]);
  expect(existsSync(demoFile(demo.dataDir))).toBe(false);
});

test('a killed launcher takes its children with it, and can be started again', async ({ launch }) => {
  const killed = await launch('demo');
  await killed.ready();
  const processes = descendantsOf(killed.pid);

  await killed.stop('SIGKILL');
  await expect.poll(() => stillRunning(processes)).toEqual([]);
  await (await launch('demo', { dataDir: killed.dataDir })).ready();
});

test('a crashed worker or web app is started again', async ({ launch, request }) => {
  const real = await launch('start');
  await real.ready();
  const find = (part: string) =>
    descendantsOf(real.pid).find(({ parent, command }) => parent === real.pid && command.includes(part))?.pid;

  for (const part of ['worker.mjs', 'next-server']) {
    const crashed = find(part);
    if (!crashed) throw new Error(`No process runs ${part}.`);
    process.kill(crashed, 'SIGKILL');
    await expect.poll(() => find(part) ?? crashed).not.toBe(crashed);
  }
  await expect(async () => expect(await request.get(`${real.url}/health`)).toBeOK()).toPass();
  expect(real.output()).toContain('The worker stopped (SIGKILL). Starting it again in 1 s.');
});
