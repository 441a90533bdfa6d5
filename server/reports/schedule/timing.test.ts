import { expect, test } from 'vitest';
import { firstRunDay, runDayAfter, runTimeOn, type Timing } from './timing';

const AMSTERDAM = 'Europe/Amsterdam';

const timing = (changes: Partial<Timing>): Timing => ({
  schedule_frequency: 'monthly',
  schedule_time: '08:00',
  schedule_day_of_week: 0,
  schedule_day_of_month: 1,
  schedule_month: 1,
  ...changes,
});

test.each<[Partial<Timing>, string]>([
  [{ schedule_frequency: 'weekly' }, '2028-01-03 2028-01-10 2028-01-17'],
  [{ schedule_frequency: 'weekly', schedule_day_of_week: 6 }, '2028-01-02 2028-01-09 2028-01-16'],
  [{ schedule_day_of_month: 31 }, '2028-01-31 2028-02-29 2028-03-31 2028-04-30'],
  [{ schedule_day_of_month: 30 }, '2028-01-30 2028-02-29 2028-03-30'],
  [
    { schedule_frequency: 'quarterly', schedule_day_of_month: 31 },
    '2028-01-31 2028-04-30 2028-07-31 2028-10-31 2029-01-31',
  ],
  [{ schedule_frequency: 'yearly', schedule_month: 2, schedule_day_of_month: 29 }, '2028-02-29 2029-02-28 2030-02-28'],
])('the days of %o', (changes, expected) => {
  let day = '2028-01-01';
  expect(expected.split(' ').map(() => (day = runDayAfter(timing(changes), day)))).toEqual(expected.split(' '));
});

test('a skipped time comes later, and a repeated one counts the first time', () => {
  const atNight = timing({ schedule_time: '02:30' });
  expect(runTimeOn('2027-03-28', atNight, AMSTERDAM)).toEqual(new Date('2027-03-28T03:30+02:00'));
  expect(runTimeOn('2027-10-31', atNight, AMSTERDAM)).toEqual(new Date('2027-10-31T02:30+02:00'));
});

test('the first run is today only while its time lies ahead and the day has had none', () => {
  const firstAt = (at: string, lastRunDay?: string) => firstRunDay(timing({}), new Date(at), AMSTERDAM, lastRunDay);
  expect(firstAt('2027-06-01T07:59+02:00')).toBe('2027-06-01');
  expect(firstAt('2027-06-01T00:10+02:00', '2027-05-01')).toBe('2027-06-01');
  expect(firstAt('2027-06-01T08:00+02:00')).toBe('2027-07-01');
  expect(firstAt('2027-06-01T07:59+02:00', '2027-06-01')).toBe('2027-07-01');
});
