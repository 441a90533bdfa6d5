import { globSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '@/scripts/project.mjs';
import { allChecks } from './catalogue';

const checkFiles = globSync('server/**/checks/*.ts', { cwd: ROOT })
  .filter((file) => basename(file) !== 'index.ts' && !file.endsWith('.test.ts'))
  .map((file) => resolve(ROOT, file));

const exportsOf = async (file: string): Promise<unknown[]> => Object.values(await import(file));

test("each check file is listed in its folder's index.ts, under an id that ends in its name", async () => {
  for (const file of checkFiles) {
    const own = await exportsOf(file);
    const listed = (await exportsOf(resolve(dirname(file), 'index.ts'))).flat();
    const checks = allChecks().filter((check) => own.includes(check) && listed.includes(check));
    expect(
      checks.map(({ id }) => id.split('.')[1]),
      file,
    ).toEqual([basename(file, '.ts')]);
  }
  expect(new Set(allChecks().map(({ id }) => id)).size).toBe(checkFiles.length);
});
