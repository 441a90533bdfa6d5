import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dayOf } from '@/server/days';
import { periodBefore, periodOfDays } from './period';
import { relativePeriod } from './relative-period';
import { RELATIVE_PERIODS, type RelativePeriod } from './vocabulary';

function days(key: RelativePeriod, at: string, timeZone = 'UTC') {
  const { firstDay, lastDay } = relativePeriod(key, new Date(at), timeZone);
  return `${firstDay} ${lastDay}`;
}

test('each key, on a Wednesday in May', () => {
  expect(Object.fromEntries(RELATIVE_PERIODS.map((key) => [key, days(key, '2027-05-19T10:00Z')]))).toEqual({
    yesterday: '2027-05-18 2027-05-18',
    last_7_days: '2027-05-12 2027-05-18',
    last_14_days: '2027-05-05 2027-05-18',
    last_30_days: '2027-04-19 2027-05-18',
    last_90_days: '2027-02-18 2027-05-18',
    last_6_months: '2026-11-19 2027-05-18',
    last_12_months: '2026-05-19 2027-05-18',
    last_week: '2027-05-10 2027-05-16',
    previous_month: '2027-04-01 2027-04-30',
    last_quarter: '2027-01-01 2027-03-31',
    previous_year: '2026-01-01 2026-12-31',
    current_week: '2027-05-17 2027-05-18',
    current_month: '2027-05-01 2027-05-18',
    current_quarter: '2027-04-01 2027-05-18',
    current_year: '2027-01-01 2027-05-18',
  });
});

test('a day that a month lacks becomes its last', () => {
  expect(days('last_6_months', '2027-08-31T10:00Z')).toBe('2027-02-28 2027-08-30');
  expect(days('last_6_months', '2028-08-31T10:00Z')).toBe('2028-02-29 2028-08-30');
  expect(days('last_12_months', '2028-02-29T10:00Z')).toBe('2027-02-28 2028-02-28');
});

test('a running period is empty on its first day, by the clock of the zone', () => {
  const at = new Date('2027-02-28T23:30Z');
  const inAmsterdam = relativePeriod('current_month', at, 'Europe/Amsterdam');
  expect(inAmsterdam).toMatchObject({ empty: true, firstDay: '2027-03-01', end: inAmsterdam.start });
  expect(relativePeriod('current_month', at, 'UTC')).toMatchObject({ empty: false, lastDay: '2027-02-27' });
});

test.each([
  ['a short day', 'Europe/Amsterdam', '2027-03-28', '2027-03-27T23:00Z', '2027-03-28T22:00Z'],
  ['a long day', 'Europe/Amsterdam', '2027-10-31', '2027-10-30T22:00Z', '2027-10-31T23:00Z'],
  ['a skipped midnight, west', 'America/Santiago', '2025-09-07', '2025-09-07T04:00Z', '2025-09-08T03:00Z'],
  ['a skipped midnight, east', 'Asia/Beirut', '2025-03-30', '2025-03-29T22:00Z', '2025-03-30T21:00Z'],
  ['a repeated midnight', 'America/Havana', '2025-11-02', '2025-11-02T04:00Z', '2025-11-03T05:00Z'],
])('%s', (_, timeZone, day, start, end) => {
  expect(periodOfDays(day, day, timeZone)).toMatchObject({ start: new Date(start), end: new Date(end) });
});

test('every period starts and ends where a local day does, and leaves today out', () => {
  const zones = fc.constantFrom(
    'America/Santiago',
    'America/Nuuk',
    'Africa/Cairo',
    'Australia/Lord_Howe',
    'Asia/Kathmandu',
  );
  const moments = fc.date({ min: new Date('2024-01-01'), max: new Date('2032-01-01'), noInvalidDate: true });
  fc.assert(
    fc.property(fc.constantFrom(...RELATIVE_PERIODS), moments, zones, (key, at, timeZone) => {
      const { start, end } = relativePeriod(key, at, timeZone);
      for (const edge of [start, end])
        expect(dayOf(new Date(edge.getTime() - 1), timeZone)).not.toBe(dayOf(edge, timeZone));
      expect(start <= end && end <= at).toBe(true);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ['2027-03-01', '2027-03-31', '2027-02-01 2027-02-28'],
  ['2027-04-01', '2027-06-30', '2027-01-01 2027-03-31'],
  ['2027-03-01', '2027-03-10', '2027-02-19 2027-02-28'],
  ['2027-03-08', '2027-03-14', '2027-03-01 2027-03-07'],
])('what %s to %s is compared with', (first, last, expected) => {
  const { firstDay, lastDay } = periodBefore(periodOfDays(first, last, 'UTC'));
  expect(`${firstDay} ${lastDay}`).toBe(expected);
});
