import { existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { queryOnce } from '@/db/embedded/connection';
import { startThrowawayPostgres } from '@/db/testing/throwaway-postgres';
import { expect, test } from './support';
import { readDemoDetails } from './support/launcher';
import { expectRefusal } from './support/refusal';

const permissions = (file: string) => statSync(file).mode & 0o777;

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

test('the demo leaves DATABASE_URL alone, and its data never turns real', async ({ launch, request }) => {
  const external = await startThrowawayPostgres();
  const countTables = async () =>
    (await queryOnce(external.url, `select from pg_tables where schemaname = 'public'`)).length;
  const settings = { DATABASE_URL: external.url };
  try {
    const demo = await launch('demo', { settings });
    await demo.ready();
    const { dataDir } = demo;
    const { url, token, password } = readDemoDetails(dataDir);
    expect(permissions(join(dataDir, 'demo.json'))).toBe(0o600);
    expect(demo.output()).toContain(password);
    await expect(await request.get(`${url}/api/tenants`, { headers: { authorization: `Bearer ${token}` } })).toBeOK();
    await demo.stop();
    expect(await countTables()).toBe(0);

    await expectRefusal(await launch('start', { dataDir }), 'holds demo data');

    await test.step('even if the directory loses its mark', async () => {
      rmSync(join(dataDir, 'kind'));
      await expectRefusal(await launch('start', { dataDir }), 'demo');
    });

    await test.step('while a real installation does use DATABASE_URL', async () => {
      const real = await launch('start', { settings });
      await real.ready();
      await real.stop();
      expect(await countTables()).toBeGreaterThan(0);
      expect(existsSync(join(real.dataDir, 'postgres'))).toBe(false);
    });
  } finally {
    await external.stop();
  }
});
