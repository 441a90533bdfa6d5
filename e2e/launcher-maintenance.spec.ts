import { randomUUID } from 'node:crypto';
import { choosePassword } from './fixtures/people';
import { expect, test } from './support';
import { runCommand } from './support/launcher';

test('the command line lets a locked-out admin back in, and rotates the encryption key', async ({ launch, page }) => {
  const launcher = await launch('start');
  await launcher.ready();
  const { url } = launcher;
  const email = 'only@provider.example';
  const secret = launcher.output().match(/\/setup\/(\S+)/)?.[1];
  await page.request.post(`${url}/api/setup`, { data: { secret, email, name: 'Only admin', password: randomUUID() } });

  await choosePassword(page, String(runCommand(launcher, 'reset-link', email).output.match(/http:\S+/)));
  const data = { name: 'Acme', tenant_id: randomUUID(), client_id: randomUUID(), client_secret: 'sesame' };
  expect((await page.request.post(`${url}/api/tenants`, { data, headers: { origin: url } })).status()).toBe(201);
  expect(runCommand(launcher, 'rotate-key')).toEqual({
    status: 1,
    output: expect.stringContaining('Stop Clearview first.'),
  });

  // Whatever a client says about its address, it is the connection's that counts.
  const guess = (round: number) =>
    page.request.get(`${url}/welcome/wrong-${round}`, {
      headers: { 'x-forwarded-for': `192.0.2.${round}`, 'x-clearview-peer': `192.0.2.${round}` },
    });
  for (let round = 0; round < 30; round++) expect((await guess(round)).status()).toBe(404);
  expect((await guess(30)).status()).toBe(429);

  await page.close();
  await launcher.stop();
  expect(runCommand(launcher, 'rotate-key').output).toMatch(/current +1\n\w+ +old +0\n/);
  expect(runCommand(launcher, 'drop-old-keys')).toEqual({
    status: 0,
    output: expect.stringContaining('Old keys dropped: 1.'),
  });
});
