import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { apiAs, apiWithRole } from '../testing/api';
import { captureLog } from '../testing/capture-log';
import { eventually } from '../testing/customer';
import { testInstallation } from '../testing/installation';
import { GLOBAL_ADMIN, invite, PLATFORM, withPlatformApp } from '../testing/onboarding';
import { searchDatabase } from '../testing/search-database';
import { library, sharedByLink, site } from '../testing/tenant-parts';

const installation = testInstallation();
withPlatformApp(installation);

// How every JSON Web Token begins, and so every access token, ID token and client assertion.
const TOKEN_STARTS = ['eyJhbGciOi', 'eyJ0eXAiOi'];

test('no key, secret, token or link is in the database or the log, even when onboarding fails', async () => {
  const { db } = installation;
  const logged = captureLog();
  const sites = [site('hr', [library([sharedByLink(1, 'a', { audience: 'anyone' })])])];
  const customer = await invite(installation, { sites });
  const { secret } = customer.link;
  const api = await apiWithRole(installation, 'admin');

  // PostgreSQL quotes the row that it refuses, which is how a secret would reach a log.
  await sql`alter table credentials add constraint broken check (false) not valid`.execute(db);
  const failures = [
    await api('PUT', `/api/tenants/${customer.id}/client-secret`, { client_secret: 'open-sesame' }),
    await apiAs(installation)('POST', `/api/onboarding/invitations/${secret}/certificate`, { valid_days: 90 }),
  ];
  expect(failures.map(({ status }) => status)).toEqual([500, 500]);
  const { query, finish } = await customer.link.visitMicrosoft(GLOBAL_ADMIN);
  await finish();
  await eventually(async () => expect(logged.join()).toContain('A job failed unexpectedly'));
  await sql`alter table credentials drop constraint broken`.execute(db);

  expect((await customer.link.settled()).state).toBe('completed');
  expect((await customer.latestScan()).risk_counts.critical).toBe(1);
  const holds = await searchDatabase(db);
  const secrets = [secret, String(query.get('code')), 'open-sesame', PLATFORM.ONBOARDING_CLIENT_SECRET, 'PRIVATE KEY'];
  for (const text of [...secrets, ...TOKEN_STARTS, 'simulated-refresh-token', 'simulated-link-secret']) {
    expect(holds(text) || logged.join().includes(text), text).toBe(false);
  }
});
