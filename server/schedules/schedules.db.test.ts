import { afterEach, expect, test } from 'vitest';
import { DAY_MS, fromNow, HOUR_MS, MINUTE_MS, now, setClock } from '../clock';
import { createTenant } from '../tenants/create-tenant';
import { deleteTenant } from '../tenants/delete-tenant';
import { addCustomer } from '../testing/customer';
import { testInstallation } from '../testing/installation';
import { tenant } from '../testing/tenant-parts';
import { getSchedule } from './get-schedule';
import { startDueScans } from './start-due-scans';
import { thinOutScheduledScans } from './thin-out-scans';
import { updateSchedule } from './update-schedule';

// Without a worker, so that nothing but the test starts or ends a scan.
const installation = testInstallation({ worker: false });

afterEach(async () => {
  setClock();
  for (const { id } of await installation.db.selectFrom('tenant_profiles').select('id').execute())
    await deleteTenant(installation.admin, { id });
});

async function scheduled(settings = {}) {
  const { db, admin } = installation;
  const { id } = await addCustomer(installation, tenant([]));
  await updateSchedule(admin, { id, enabled: true, ...settings });
  await startDueScans(db);
  const jobs = () =>
    db.selectFrom('scan_jobs').selectAll().where('tenant_profile_id', '=', id).orderBy('created_at').execute();
  async function nextTurn(end: 'completed' | 'failed' | null = 'completed') {
    const { next_scan_at } = await getSchedule(admin, { id });
    setClock(new Date(Date.parse(String(next_scan_at)) + 1000));
    await Promise.all([startDueScans(db), startDueScans(db)]);
    if (end)
      await db
        .updateTable('scan_jobs')
        .set({ status: end, finished_at: now() })
        .where('finished_at', 'is', null)
        .execute();
  }
  return { id, jobs, nextTurn };
}

test('by default a customer is scanned daily, and in full once a week', async () => {
  const { id, jobs, nextTurn } = await scheduled();
  const schedule = await getSchedule(installation.admin, { id });
  expect(schedule).toMatchObject({ enabled: true, rescan_minutes: 1440, full_scan_days: 7, next_mode: 'full' });
  expect(Date.parse(String(schedule.next_scan_at))).toBeGreaterThan(Date.now() + 0.9 * HOUR_MS);
  expect(await jobs()).toEqual([]);

  for (let day = 0; day < 9; day++) await nextTurn();
  expect((await jobs()).map(({ mode }) => mode[0]).join('')).toBe('fiiiiiifi');
});

test('scans do not pile up behind a slow one, or after a long stop', async () => {
  const { jobs, nextTurn } = await scheduled({ rescan_minutes: 15 });
  await nextTurn(null);
  await nextTurn();
  expect(await jobs()).toHaveLength(1);
  setClock(fromNow(DAY_MS));
  await startDueScans(installation.db);
  await startDueScans(installation.db);
  expect(await jobs()).toMatchObject([{ mode: 'full' }, { mode: 'incremental', trigger: 'schedule' }]);
});

test('a full scan that failed is made up for at the next turn', async () => {
  const { jobs, nextTurn } = await scheduled();
  await nextTurn('failed');
  await nextTurn();
  expect((await jobs()).map(({ mode }) => mode)).toEqual(['full', 'full']);
});

test('a customer without a schedule or a connection is left alone', async () => {
  const { admin, db } = installation;
  const off = await scheduled({ enabled: false });
  const unconnected = await createTenant(admin, { name: 'Backups only' });
  for (const days of [0, 2]) {
    setClock(fromNow(days * DAY_MS));
    await startDueScans(db);
  }
  expect(await db.selectFrom('scan_jobs').select('id').where('tenant_profile_id', 'is not', null).execute()).toEqual(
    [],
  );
  for (const { id } of [off, unconnected])
    expect(await getSchedule(admin, { id })).toMatchObject({ next_scan_at: null });
  expect(await getSchedule(admin, { id: unconnected.id })).toMatchObject({ enabled: true });
  await expect(updateSchedule(admin, { id: off.id, rescan_minutes: 14 })).rejects.toThrow('from 15 to 1440');
});

test("after a week, only full scans and each day's last rescan are kept", async () => {
  setClock(new Date(Math.floor(Date.now() / DAY_MS) * DAY_MS + 5 * MINUTE_MS));
  const { jobs, nextTurn } = await scheduled({ rescan_minutes: 15 });
  for (let turn = 0; turn < 4; turn++) await nextTurn();
  await nextTurn('failed');
  const before = await jobs();
  for (const [days, kept] of [
    [6, [0, 1, 2, 3, 4]],
    [2, [0, 3, 4]],
  ] as const) {
    setClock(fromNow(days * DAY_MS));
    await thinOutScheduledScans(installation.db);
    expect(await jobs()).toEqual(kept.map((index) => before[index]));
  }
});
