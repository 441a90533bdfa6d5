import { sql } from 'kysely';
import { beforeAll, expect, test } from 'vitest';
import { addCustomer, eventually } from '../testing/customer';
import { testInstallation } from '../testing/installation';

const installation = testInstallation({ worker: false });
const ONE_SITE = { sites: [{ path: '/', title: 'Home', grants: [] }] };

// Longer than a test may take, so that no job here is found by polling.
beforeAll(() => installation.restartWorker({ SCAN_JOB_POLL_INTERVAL_SEC: '600' }));

const listener = () =>
  eventually(async () => {
    const { rows } = await sql<{ pid: number }>`
      select pid from pg_stat_activity where datname = current_database() and query like 'listen %'
    `.execute(installation.db);
    expect(rows).toHaveLength(1);
    return rows[0]?.pid;
  });

test('an idle worker starts a scan without waiting for its next poll', async () => {
  await listener();
  const customer = await addCustomer(installation, ONE_SITE);
  expect(await customer.scan()).toMatchObject({ status: 'completed' });
});

test('a worker that loses its connection listens again, and finds what it missed', async () => {
  const customer = await addCustomer(installation, ONE_SITE);
  const lost = await listener();
  await sql`select pg_terminate_backend(${lost}, 50000)`.execute(installation.db);
  expect(await customer.scan()).toMatchObject({ status: 'completed' });
  expect(await listener()).not.toBe(lost);
  expect(await customer.scan()).toMatchObject({ status: 'completed' });
});
