import { expect, test } from 'vitest';
import { satisfiesLock } from './install.mjs';

const LOCKED = { '': { version: '0.1.0' }, a: { version: '1.0.0' }, binary: { version: '2.0.0', optional: true } };

test.each([
  ['everything', { a: { version: '1.0.0' }, binary: { version: '2.0.0' } }, true],
  ["all but another platform's binary", { a: { version: '1.0.0' } }, true],
  ['too little', { binary: { version: '2.0.0' } }, false],
  ['another version', { a: { version: '1.0.1' } }, false],
  ['another version of the binary', { a: { version: '1.0.0' }, binary: { version: '1.0.0' } }, false],
])('an install that holds %s', (_, installed, satisfies) => {
  expect(satisfiesLock(installed, LOCKED)).toBe(satisfies);
});
