import { afterEach, beforeEach, expect, test } from 'vitest';
import type { OperationInput } from '@/server/api/handlers';
import { setClock } from '@/server/clock';
import { updateSettings } from '@/server/settings/update-settings';
import { createTenant } from '@/server/tenants/create-tenant';
import { testInstallation } from '@/server/testing/installation';
import { createReport } from '../definitions/create-report';
import { getReport } from '../definitions/get-report';
import { updateReport } from '../definitions/update-report';
import { listReportRuns } from '../runs/list-runs';
import { startDueReports } from './start-due-reports';

const installation = testInstallation({ worker: false });

beforeEach(async () => void (await updateSettings(installation.admin, { time_zone: 'Europe/Amsterdam' })));
afterEach(() => setClock());

async function schedule(at: string, fields: Partial<OperationInput<'createReport'>> = {}) {
  const { admin, db } = installation;
  setClock(new Date(at));
  const { id } = await createReport(admin, {
    name: 'Review',
    tenant_profile_id: (await createTenant(admin, { name: 'Acme' })).id,
    schedule_enabled: true,
    schedule_recipients: ['ann@acme.example'],
    ...fields,
  });
  /** Has several workers look at once, and gives the periods of all runs so far. */
  async function runsAt(moment: string) {
    setClock(new Date(moment));
    await Promise.all([1, 2, 3, 4].map(() => startDueReports(db)));
    const { items } = await listReportRuns(admin, { report_id: id });
    return items.reverse().map(({ period }) => `${period.first_day} ${period.last_day}`);
  }
  return { id, runsAt };
}

const FEBRUARY = '2027-02-01 2027-02-28';
const MARCH = '2027-03-01 2027-03-31';

test('a run is made when it is due, once', async () => {
  const { id, runsAt } = await schedule('2027-02-10T12:00Z');
  expect(await runsAt('2027-03-01T07:30+01:00')).toEqual([]);
  expect(await runsAt('2027-03-01T08:00+01:00')).toEqual([FEBRUARY]);
  expect(await runsAt('2027-03-01T09:00+01:00')).toEqual([FEBRUARY]);
  expect(await getReport(installation.admin, { id })).toMatchObject({
    next_run_at: '2027-04-01T06:00:00.000Z',
    last_run: { trigger: 'schedule', scheduled_for: '2027-03-01T07:00:00.000Z', recipients: ['ann@acme.example'] },
  });
});

test('after downtime each missed run is made for its own period, and equal ones only once', async () => {
  const monthly = await schedule('2027-02-10T12:00Z');
  const weekly = await schedule('2027-02-28T12:00Z', { schedule_frequency: 'weekly' });
  expect(await monthly.runsAt('2027-04-20T12:00Z')).toEqual([FEBRUARY, MARCH]);
  expect(await weekly.runsAt('2027-04-20T12:00Z')).toEqual([FEBRUARY, MARCH]);
});

test('a time that the clocks skip or repeat runs once', async () => {
  const sundayNight = {
    schedule_frequency: 'weekly',
    schedule_day_of_week: 6,
    schedule_time: '02:30',
    relative_period: 'yesterday',
  } as const;
  const spring = await schedule('2027-03-25T12:00Z', sundayNight);
  expect(await spring.runsAt('2027-03-28T03:31+02:00')).toEqual(['2027-03-27 2027-03-27']);
  const autumn = await schedule('2027-10-28T12:00Z', sundayNight);
  expect(await autumn.runsAt('2027-10-31T02:31+02:00')).toHaveLength(1);
  expect(await autumn.runsAt('2027-10-31T02:31+01:00')).toHaveLength(1);
});

test('neither another time of day, another zone nor a clock set back sends a day twice', async () => {
  const { admin } = installation;
  const { id, runsAt } = await schedule('2027-02-10T12:00Z');
  await runsAt('2027-03-01T08:05+01:00');
  await updateReport(admin, { id, schedule_enabled: false });
  await updateReport(admin, { id, schedule_enabled: true, schedule_time: '10:00' });
  await updateSettings(admin, { time_zone: 'America/New_York' });
  for (const at of ['2027-02-27T12:00Z', '2027-03-02T12:00Z']) expect(await runsAt(at)).toEqual([FEBRUARY]);
  expect(await getReport(admin, { id })).toMatchObject({ next_run_at: '2027-04-01T14:00:00.000Z' });
});

test('an edit during downtime keeps the missed run, and switching off drops it', async () => {
  const [edited, paused] = [await schedule('2027-02-10T12:00Z'), await schedule('2027-02-10T12:00Z')];
  setClock(new Date('2027-03-03T12:00Z'));
  await updateReport(installation.admin, { id: edited.id, name: 'Renamed' });
  await updateReport(installation.admin, { id: paused.id, schedule_enabled: false });
  await updateReport(installation.admin, { id: paused.id, schedule_enabled: true });
  expect(await edited.runsAt('2027-03-03T13:00Z')).toEqual([FEBRUARY]);
  expect(await paused.runsAt('2027-03-03T13:00Z')).toEqual([]);
});

test('an edit that leaves the timing alone never moves the next run', async () => {
  // In Nuuk the clocks jump from 23:00 to midnight, so this Saturday's run comes on Sunday.
  await updateSettings(installation.admin, { time_zone: 'America/Nuuk' });
  const lateSaturday = { schedule_frequency: 'weekly', schedule_day_of_week: 5, schedule_time: '23:30' } as const;
  const { id, runsAt } = await schedule('2027-03-25T12:00Z', lateSaturday);
  expect(await runsAt('2027-03-28T00:10-01:00')).toEqual([]);
  await updateReport(installation.admin, { id, name: 'Renamed', ...lateSaturday });
  expect(await runsAt('2027-03-28T00:31-01:00')).toEqual([FEBRUARY]);
});

test('a zone that was set by its abbreviation works like any other', async () => {
  await updateSettings(installation.admin, { time_zone: 'PST' });
  const { runsAt } = await schedule('2027-02-10T12:00Z');
  expect(await runsAt('2027-03-01T07:59-08:00')).toEqual([]);
  expect(await runsAt('2027-03-01T08:00-08:00')).toEqual([FEBRUARY]);
});
