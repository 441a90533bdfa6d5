import { expect, test } from 'vitest';
import { addCustomer, ended } from '../testing/customer';
import { testInstallation } from '../testing/installation';
import { plainSite, tenant } from '../testing/tenant-parts';
import { cancelScan } from './cancel-scan';
import { getJob } from './get-job';
import { retryScan } from './retry-scan';

const installation = testInstallation({ worker: false });

test("a customer's scans run one after the other, and hold up nobody else's", async () => {
  const { admin } = installation;
  const customer = await addCustomer(installation, tenant([plainSite('hr'), plainSite('legal')]));
  const other = await addCustomer(installation, tenant([plainSite('hr')]));
  const [first, second, third] = [
    await customer.start(),
    await customer.start(),
    await customer.start({ mode: 'incremental' }),
  ];
  const waiting = () =>
    Promise.all([first, second, third].map(async ({ id }) => (await getJob(admin, { id })).waiting));
  expect([await waiting(), (await other.start()).waiting]).toEqual([[false, true, true], false]);

  await cancelScan(admin, { id: first.id });
  expect(await waiting()).toEqual([false, false, true]);
  await retryScan(admin, { id: first.id });
  expect(await waiting()).toEqual([true, false, true]);

  await installation.restartWorker();
  const jobs = await Promise.all([second, first, third].map(({ id }) => ended(installation, id)));
  expect(jobs.map(({ status, mode }) => `${status} ${mode}`)).toEqual([
    'completed full',
    'completed full',
    'completed incremental',
  ]);
  const times = jobs.flatMap(({ started_at, finished_at }) => [started_at, finished_at]);
  expect(times).toEqual(times.toSorted());
});
