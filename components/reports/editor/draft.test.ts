import { expect, test } from 'vitest';
import { type Draft, fieldsOf, newDraft } from './draft';
import { nextRunOf } from './next-run';

const ZONE = 'Europe/Amsterdam';
const NOW = new Date('2026-12-21T12:00:00Z');

const draft = (changes: Partial<Draft> = {}): Draft => ({ ...newDraft('Monthly', 'acme'), ...changes });

test('the next run covers the period as it will be on that day', () => {
  expect(nextRunOf(draft(), NOW, ZONE, null)).toMatchObject({
    at: new Date('2027-01-01T07:00:00Z'),
    period: { firstDay: '2026-12-01', lastDay: '2026-12-31' },
  });
  expect(nextRunOf(draft({ relative_period: 'current_month' }), NOW, ZONE, null)?.period?.empty).toBe(true);
});

test('a day that has had its run is not promised another', () => {
  const laterToday = draft({ schedule_day_of_month: 21, schedule_time: '18:00' });
  expect(nextRunOf(laterToday, NOW, ZONE, null)?.at).toEqual(new Date('2026-12-21T17:00:00Z'));
  expect(nextRunOf(laterToday, NOW, ZONE, '2026-12-21')?.at).toEqual(new Date('2027-01-21T17:00:00Z'));
});

test.each([
  ['', ''],
  ['2026-11-01', ''],
  ['2026-11-01', '20261-11-30'],
  ['2026-11-30', '2026-11-01'],
])('custom days "%s" to "%s" leave the time without a period', (period_start, period_end) => {
  expect(nextRunOf(draft({ period_type: 'custom', period_start, period_end }), NOW, ZONE, null)).toEqual({
    at: new Date('2027-01-01T07:00:00Z'),
  });
});

test('there is no next run while its time is being typed', () => {
  expect(nextRunOf(draft({ schedule_time: '' }), NOW, ZONE, null)).toBeUndefined();
});

test('only the chosen side of each choice is saved', () => {
  const fields = fieldsOf(
    draft({
      scope: 'all',
      tenant_profile_ids: ['acme', 'birch'],
      period_start: '2026-11-01',
      email_body_template: '{mistake}',
      schedule_time: '',
    }),
  );
  expect(fields).toMatchObject({
    all_customers: true,
    tenant_profile_id: null,
    tenant_profile_ids: null,
    relative_period: 'previous_month',
    period_start: null,
    email_body_template: null,
  });
  expect(fields).not.toHaveProperty('schedule_time');
});
