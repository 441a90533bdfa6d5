import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { demoFile } from '@/server/cli/demo-file';
import { expect, test } from './support';
import { startExternalDatabase } from './support/external-database';
import { permissions, readDemoDetails } from './support/launcher';
import { descendantsOf, stillRunning } from './support/processes';
import { expectRefusal } from './support/refusal';

// One test, because a demo's first start is slow. What else needs a demo of its own belongs here as a step.
test('a demo is started, killed, started again and stopped, and never turns real', async ({ launch, request }) => {
  await using external = await startExternalDatabase();
  const settings = { DATABASE_URL: external.url };
  const first = await launch('demo', { settings });
  const { dataDir } = first;

  await test.step('it says how to get in', async () => {
    await first.ready();
    const { url, token, password } = readDemoDetails(dataDir);
    expect(permissions(demoFile(dataDir))).toBe(0o600);
    expect(first.output()).toContain(password);
    await expect(await request.get(`${url}/api/tenants`, { headers: { authorization: `Bearer ${token}` } })).toBeOK();
  });

  await test.step('a killed launcher takes its children with it', async () => {
    const processes = descendantsOf(first.pid);
    await first.stop('SIGKILL');
    await expect.poll(() => stillRunning(processes)).toEqual([]);
  });

  await test.step('it starts again, and Ctrl-C leaves no process behind', async () => {
    const second = await launch('demo', { dataDir, settings });
    await second.ready();
    const processes = descendantsOf(second.pid);
    const commands = processes.map(({ command }) => command).join('\n');
    for (const part of ['postgres', 'simulator.mjs', 'worker.mjs', 'next']) expect(commands).toContain(part);

    expect(await second.stop('SIGINT')).toBe(0);
    await expect.poll(() => stillRunning(processes)).toEqual([]);
    expect(existsSync(demoFile(dataDir))).toBe(false);
  });

  await test.step('it has left DATABASE_URL alone', async () => {
    expect(await external.countTables()).toBe(0);
  });

  await test.step('its data is refused as real, even if the directory loses its mark', async () => {
    await expectRefusal(await launch('start', { dataDir }), 'holds demo data');
    rmSync(join(dataDir, 'kind'));
    await expectRefusal(await launch('start', { dataDir }), 'demo');
  });
});
