import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PUBLIC_PAGES } from '../rate-limits/public-pages';

/** Whatever Next serves is either behind the gate or named here, so that a new way in takes a decision. */

const filesIn = (...patterns: string[]) =>
  globSync(patterns)
    .map((path) => path.replaceAll('\\', '/'))
    .sort();
const sourceOf = (path: string) => readFileSync(path, 'utf8');

/** Each route handler, with the function that guards it. */
const ROUTE_HANDLERS: Record<string, string | null> = {
  'app/api/[...path]/route.ts': 'handleRequest',
  'app/api/auth/[...nextauth]/route.ts': 'handleAuthRequest',
  'app/api/auth/microsoft/route.ts': 'limitPublicRequest',
  'app/api/onboarding/microsoft/callback/route.ts': 'limitPublicRequest',
  'app/(public)/onboard/[secret]/sign-in/route.ts': 'limitPublicRequest',
  // A static file, and a probe that must answer when the database, and with it the limiter, is down.
  'app/api/openapi.json/route.ts': null,
  'app/health/route.ts': null,
};

const PAGES_FOR_ANYONE = [
  'app/(public)/onboard/[secret]/page.tsx',
  'app/(public)/onboard/interrupted/page.tsx',
  'app/(public)/setup/[secret]/page.tsx',
  'app/(public)/sign-in/forgot/page.tsx',
  'app/(public)/sign-in/page.tsx',
  'app/(public)/welcome/[secret]/page.tsx',
];

/** Pages that need a session, but cannot be inside the portal's layout. */
const PAGES_WITH_OWN_CHECK = ['app/two-step/page.tsx'];

test('every route handler is listed, and calls its guard', () => {
  expect(filesIn('app/**/route.*')).toEqual(Object.keys(ROUTE_HANDLERS).sort());
  for (const [path, guard] of Object.entries(ROUTE_HANDLERS)) if (guard) expect(sourceOf(path), path).toContain(guard);
});

test('every page is behind the sign-in, or is listed and rate-limited', () => {
  const outside = filesIn('app/**/page.*').filter((path) => !path.startsWith('app/(portal)/'));
  expect(outside).toEqual([...PAGES_FOR_ANYONE, ...PAGES_WITH_OWN_CHECK].sort());
  expect(sourceOf('app/(portal)/layout.tsx')).toContain('requireViewer()');
  for (const path of PAGES_WITH_OWN_CHECK) expect(sourceOf(path), path).toContain('currentViewer()');
  for (const path of PAGES_FOR_ANYONE) expect([...PUBLIC_PAGES.keys()], path).toContain(path.split('/')[2]);
});

test('a portal page that reads the database asks who is there itself, since a navigation can skip the layout', () => {
  const reading = filesIn('app/**/page.*').filter(
    (path) => path.startsWith('app/(portal)/') && sourceOf(path).includes('database()'),
  );
  for (const path of reading) expect(sourceOf(path), path).toContain('await requireViewer(');
});

test('there are no server actions: pages use the API, where the access test sees every operation', () => {
  const sources = filesIn('{app,components,server}/**/*.{ts,tsx}');
  expect(sources.filter((path) => /^\s*['"]use server['"]/m.test(sourceOf(path)))).toEqual([]);
});
