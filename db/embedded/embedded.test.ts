import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startEmbeddedPostgres } from '.';
import { queryOnce } from './connection';
import { freePort } from './free-port';

/** Its parent has mode 700, which under root is closed to the database's account. */
function dataDirectory() {
  const parent = mkdtempSync(join(tmpdir(), 'clearview-embedded-'));
  onTestFinished(() => rmSync(parent, { recursive: true, force: true }));
  return join(parent, 'data with spaces');
}

async function start(directory: string, programs?: string) {
  const postgres = await startEmbeddedPostgres(directory, { durable: false, programs });
  onTestFinished(postgres.stop);
  return postgres;
}

const pidFile = (directory: string) => join(directory, 'cluster', 'postmaster.pid');

test('a new database understands letters beyond English and wants its password', async () => {
  const { url } = await start(dataDirectory());
  await queryOnce(url, 'create extension pg_trgm');

  const rows = await queryOnce(url, `select lower('ÄЖ') as lower, cardinality(show_trgm('жук')) as trigrams`);
  expect(rows).toEqual([{ lower: 'äж', trigrams: 4 }]);
  await expect(queryOnce(url.replace(/:\w+@/, ':wrong@'), 'select')).rejects.toThrow(/password/);
});

test("data made with npm's programs opens with the installed ones, where those are named", async () => {
  const directory = dataDirectory();
  const packaged = await start(directory, '');
  await queryOnce(packaged.url, `create table kept as select 'Ж' as name`);
  await packaged.stop();

  await expect(start(directory, directory)).rejects.toThrow(/CLEARVIEW_POSTGRES_BIN is wrong: there is no .*initdb/);
  expect(await queryOnce((await start(directory)).url, 'select lower(name) from kept')).toEqual([{ lower: 'ж' }]);
});

test('data survives a killed server', async () => {
  const directory = dataDirectory();
  const first = await start(directory);
  await queryOnce(first.url, 'create table kept as select 7 as n');
  process.kill(Number.parseInt(readFileSync(pidFile(directory), 'utf8'), 10), 'SIGKILL');
  await first.ended;

  expect(await queryOnce((await start(directory)).url, 'table kept')).toEqual([{ n: 7 }]);
});

test('a server left running on the directory is replaced, but not one that a copy merely names', async () => {
  const [directory, copy] = [dataDirectory(), dataDirectory()];
  const leftover = await start(directory);
  const replacement = await start(directory);
  await leftover.ended;

  cpSync(directory, copy, { recursive: true });
  await start(copy);
  expect(await queryOnce(replacement.url, 'select 1 as n')).toEqual([{ n: 1 }]);
});

test('a stale process id that now belongs to something else is left alone', async () => {
  const directory = dataDirectory();
  await (await start(directory)).stop();
  writeFileSync(pidFile(directory), [process.pid, directory, 0, await freePort(), ''].join('\n'));

  expect(await queryOnce((await start(directory)).url, 'select 1 as n')).toEqual([{ n: 1 }]);
});

test('a wrong or lost password file is explained, and the data is kept', async () => {
  const directory = dataDirectory();
  await (await start(directory)).stop();

  writeFileSync(join(directory, 'password'), 'wrong');
  await expect(start(directory)).rejects.toThrow(/does not hold the database's password/);
  rmSync(join(directory, 'password'));
  await expect(start(directory)).rejects.toThrow(/password file .* is missing/);
  expect(existsSync(join(directory, 'cluster', 'PG_VERSION'))).toBe(true);
});
