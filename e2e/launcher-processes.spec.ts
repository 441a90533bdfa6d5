import { expect, test } from './support';
import { descendantsOf } from './support/processes';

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
