import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { apiAs, ORIGIN } from '../testing/api';
import { testInstallation } from '../testing/installation';
import { PEER_HEADER } from './client-address';
import { LIMITS } from './limits';
import { limitPublicPage } from './public-pages';
import { limitPublicRequest } from './public-requests';

const installation = testInstallation({ worker: false });

const visit = (path: string, address: string) => new Request(ORIGIN + path, { headers: { [PEER_HEADER]: address } });

test('many wrong links stop an address, and one wrong link asked for many times does not', async () => {
  const api = apiAs(installation);
  const redeem = (secret: string) =>
    api('POST', '/api/account/redeem-link', { secret, password: 'long enough to pass' });
  for (let round = 0; round < LIMITS.wrongLinks.most * 2; round++) expect((await redeem('revoked')).status).toBe(404);
  for (let round = 1; round < LIMITS.wrongLinks.most; round++) expect((await redeem(randomUUID())).status).toBe(404);

  const refused = await redeem(randomUUID());
  expect([refused.status, (await refused.json()).error.message]).toEqual([
    429,
    expect.stringContaining('Try again in'),
  ]);
  expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
});

test("a route handler's 404s count too, and close the link pages but not the sign-in", async () => {
  const { db } = installation;
  const guess = () =>
    limitPublicRequest(
      db,
      visit(`/onboard/${randomUUID()}`, 'guesser'),
      async () => new Response(null, { status: 404 }),
    );
  for (let round = 0; round < LIMITS.wrongLinks.most; round++) await guess();
  expect((await guess()).status).toBe(429);
  expect((await limitPublicPage(db, visit('/welcome/any', 'guesser')))?.status).toBe(429);
  expect(await limitPublicPage(db, visit('/sign-in', 'guesser'))).toBeUndefined();
  expect(await limitPublicPage(db, visit('/welcome/any', 'another'))).toBeUndefined();
});

test('visits to public pages run out, and other pages are not counted', async () => {
  const { db } = installation;
  await db.deleteFrom('rate_limits').execute();
  await limitPublicPage(db, visit('/sign-in', 'busy'));
  await db.updateTable('rate_limits').set({ count: LIMITS.visits.most, resets_at: '2999-01-01' }).execute();
  expect((await limitPublicPage(db, visit('/sign-in', 'busy')))?.status).toBe(429);
  expect(await limitPublicPage(db, visit('/scans', 'busy'))).toBeUndefined();
});
