import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { freePort } from '@/db/embedded/free-port';
import { expect, test } from './support';
import { expectRefusal } from './support/refusal';

test('a busy port is refused before anything is made', async ({ launch }) => {
  const occupant = createServer().listen(0, '127.0.0.1');
  await once(occupant, 'listening');
  const { port } = occupant.address() as AddressInfo;
  try {
    const launcher = await launch('demo', { settings: { PORT: String(port) } });
    await expectRefusal(launcher, `Port ${port} is already in use`);
    expect(readdirSync(launcher.dataDir)).toEqual([]);
  } finally {
    occupant.close();
  }
});

for (const [name, value] of Object.entries({ PORT: 'eighty', LOG_LEVEL: 'loud', AUTH_SECRET: 'hunter2' })) {
  test(`a bad ${name} is named, and its value is not repeated`, async ({ launch }) => {
    const launcher = await launch('start', { settings: { [name]: value } });
    await expectRefusal(launcher, `The setting ${name} must`);
    expect(launcher.output()).not.toContain(value);
  });
}

test('an unreachable database is explained without its password', async ({ launch }) => {
  const DATABASE_URL = `postgres://someone:hunter2@127.0.0.1:${await freePort()}/clearview`;
  const launcher = await launch('start', { settings: { DATABASE_URL } });
  await expectRefusal(launcher, 'The database of DATABASE_URL cannot be used');
  expect(launcher.output()).not.toContain('hunter2');
});
