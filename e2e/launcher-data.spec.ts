import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './support';
import { startExternalDatabase } from './support/external-database';
import { permissions } from './support/launcher';
import { expectRefusal } from './support/refusal';

test('a real installation keeps its secrets, and its directory to itself', async ({ launch }) => {
  const first = await launch('start');
  await first.ready();
  const { dataDir } = first;
  const secretsFile = join(dataDir, 'secrets.json');
  const secrets = readFileSync(secretsFile, 'utf8');
  expect(permissions(secretsFile)).toBe(0o600);
  expect(first.output()).toContain(`${first.url}/setup/`);
  expect(existsSync(join(dataDir, 'demo.json'))).toBe(false);

  await test.step('a second launcher is refused', async () => {
    await expectRefusal(await launch('start', { dataDir }), `Another Clearview (process ${first.pid})`);
    expect(await first.stop()).toBe(0);
  });

  await test.step('the demo is refused', async () => {
    await expectRefusal(await launch('demo', { dataDir }), 'holds real data');
  });

  await test.step('a restart uses the same secrets', async () => {
    const second = await launch('start', { dataDir });
    await second.ready();
    await second.stop();
    expect(readFileSync(secretsFile, 'utf8')).toBe(secrets);
  });

  await test.step('lost secrets are not replaced', async () => {
    rmSync(secretsFile);
    await expectRefusal(await launch('start', { dataDir }), 'its encryption key is missing');
    expect(existsSync(secretsFile)).toBe(false);
  });
});

test('a real installation uses DATABASE_URL', async ({ launch }) => {
  await using external = await startExternalDatabase();
  const real = await launch('start', { settings: { DATABASE_URL: external.url } });
  await real.ready();
  await real.stop();
  expect(await external.countTables()).toBeGreaterThan(0);
  expect(existsSync(join(real.dataDir, 'postgres'))).toBe(false);
});
