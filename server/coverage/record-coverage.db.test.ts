import { expect, test, vi } from 'vitest';
import { addCustomer } from '../testing/customer';
import { testInstallation } from '../testing/installation';
import { plainSite, tenant } from '../testing/tenant-parts';
import { recordCoverage } from './record-coverage';

const installation = testInstallation();

test('a read is recorded at one moment, so that the dashboard and reports name the same time', async () => {
  const { db } = installation;
  const customer = await addCustomer(installation, tenant([plainSite('hr')]));
  await customer.scan();
  await installation.stopWorker();
  const job = await db.selectFrom('scan_jobs').selectAll().executeTakeFirstOrThrow();
  const target = await db
    .selectFrom('scan_targets')
    .selectAll()
    .where('status', '=', 'completed')
    .executeTakeFirstOrThrow();
  let ticking = Date.now();
  vi.spyOn(Date, 'now').mockImplementation(() => ++ticking);

  for (const change of [{ title: 'Renamed' }, { key: 'moved' }]) {
    const read = { ...target, ...change };
    await db.transaction().execute((trx) => recordCoverage(trx, job, read));
    const row = await db.selectFrom('coverage').selectAll().where('key', '=', read.key).executeTakeFirstOrThrow();
    expect([row.completed_at, row.valid_from]).toEqual([row.tried_at, row.tried_at]);
  }
});
