import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { sourceHash } from './source-hash.mjs';

function hashOf(files: Record<string, string>) {
  const root = mkdtempSync(join(tmpdir(), 'clearview-hash-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  return sourceHash(root, ['app', 'absent']);
}

const PROJECT = { 'app/deep/page.tsx': 'page', 'package-lock.json': 'lock' };

test.each(['app/deep/page.tsx', 'app/icon.svg', 'package-lock.json', 'next.config.ts'])('%s counts', (name) => {
  expect(hashOf({ ...PROJECT, [name]: 'changed' })).not.toBe(hashOf(PROJECT));
});

test.each(['app/page.test.ts', 'docs/running.md', 'README.md', 'next-env.d.ts', '.env'])('%s does not', (name) => {
  expect(hashOf({ ...PROJECT, [name]: 'changed' })).toBe(hashOf(PROJECT));
});

test('a rename counts', () => {
  expect(hashOf({ 'app/a.ts': 'same' })).not.toBe(hashOf({ 'app/b.ts': 'same' }));
});
