import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { freePort } from '@/db/embedded/free-port';
import { lockDirectory } from './directory-lock';

function directory() {
  const path = mkdtempSync(join(tmpdir(), 'clearview-lock-'));
  onTestFinished(() => rmSync(path, { recursive: true }));
  return path;
}

test('a directory has one holder at a time', async () => {
  const dataDir = directory();
  {
    using _held = await lockDirectory(dataDir);
    await expect(lockDirectory(dataDir)).rejects.toThrow(`Another Clearview (process ${process.pid})`);
  }
  expect(readdirSync(dataDir)).toEqual([]);
});

test('of several that find the same stale lock, one gets it, though its process id is in use again', async () => {
  const dataDir = directory();
  writeFileSync(join(dataDir, 'launcher.lock'), `${process.pid} ${await freePort()}\n`);

  const attempts = await Promise.allSettled([1, 2, 3].map(() => lockDirectory(dataDir)));
  const locks = attempts.filter((attempt) => attempt.status === 'fulfilled');
  for (const { value } of locks) value[Symbol.dispose]();
  expect(locks).toHaveLength(1);
});

test.each(['', 'garbage', '1 99999999'])('the damaged lock %j holds nothing', async (content) => {
  const dataDir = directory();
  writeFileSync(join(dataDir, 'launcher.lock'), content);
  using lock = await lockDirectory(dataDir);
  expect(lock).toBeDefined();
});

test('a copy of a held directory is free', async () => {
  const [original, copy] = [directory(), directory()];
  using _held = await lockDirectory(original);
  cpSync(original, copy, { recursive: true });
  using lock = await lockDirectory(copy);
  expect(lock).toBeDefined();
});
