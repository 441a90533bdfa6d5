import { randomBytes } from 'node:crypto';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { ensureSecrets } from './secrets';

const FIRST_START = { databaseInUse: false };
const RESTART = { databaseInUse: true };
const key = () => randomBytes(32).toString('base64');

let dataDir: string;
let file: string;
beforeEach(() => {
  dataDir = mkdtempSync(join(tmpdir(), 'clearview-secrets-'));
  file = join(dataDir, 'secrets.json');
  return () => rmSync(dataDir, { recursive: true });
});

test('secrets are made once', () => {
  const made = ensureSecrets(dataDir, {}, FIRST_START);
  expect(made.AUTH_SECRET).not.toBe(made.CLEARVIEW_ENCRYPTION_KEYS);
  expect(ensureSecrets(dataDir, {}, RESTART)).toEqual(made);
});

test('secrets from the settings win, and are never written down', () => {
  const given = { AUTH_SECRET: key(), CLEARVIEW_ENCRYPTION_KEYS: `${key()},${key()}` };
  expect(ensureSecrets(dataDir, given, RESTART)).toEqual(given);
  expect(existsSync(file)).toBe(false);

  const made = ensureSecrets(dataDir, {}, FIRST_START);
  expect(ensureSecrets(dataDir, given, RESTART)).toEqual(given);
  expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual(made);
});

test('a key that came from the settings is missed when it is taken out of them', () => {
  ensureSecrets(dataDir, { CLEARVIEW_ENCRYPTION_KEYS: key() }, FIRST_START);
  expect(() => ensureSecrets(dataDir, {}, RESTART)).toThrow(/encryption key is missing/);
});

test('a lost AUTH_SECRET is replaced, with a warning', () => {
  using warn = vi.spyOn(console, 'warn').mockReturnValue();
  expect(ensureSecrets(dataDir, { CLEARVIEW_ENCRYPTION_KEYS: key() }, RESTART).AUTH_SECRET).toHaveLength(44);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('sign in again'));
});

test.each(['', '{"AUTH_SECRET": "cut off', '[]', '{"CLEARVIEW_ENCRYPTION_KEYS": "too short"}', '{"OTHER": "x"}'])(
  'the damaged file %j is refused and kept',
  (content) => {
    writeFileSync(file, content);
    expect(() => ensureSecrets(dataDir, {}, FIRST_START)).toThrow(`${file} is damaged. Restore it from a backup.`);
    expect(readFileSync(file, 'utf8')).toBe(content);
  },
);
