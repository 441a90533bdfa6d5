import { expect, test } from 'vitest';
import { pathAfterSignIn } from './sign-in-path';

test('a path on this site is followed, with its query', () => {
  expect(pathAfterSignIn('/scans?status=failed')).toBe('/scans?status=failed');
});

test.each([
  undefined,
  ['/scans', '/customers'],
  'https://example.com/',
  '//example.com',
  '/\\example.com',
  '/.//example.com',
  '/\t/example.com',
  'javascript:void(0)',
])('%j leads to the overview', (next) => {
  expect(pathAfterSignIn(next)).toBe('/');
});
