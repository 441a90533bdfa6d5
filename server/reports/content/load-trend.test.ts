import { expect, test } from 'vitest';
import { periodOfDays } from '../periods/period';
import { trendDays } from './load-trend';

test.each([
  ['a day', '2026-03-29', '2026-03-29', 28, '2026-03-02'],
  ['no day', '2026-04-01', '2026-03-31', 28, '2026-03-04'],
  ['a month', '2026-03-01', '2026-03-31', 31, '2026-03-01'],
  ['a quarter', '2026-04-01', '2026-06-30', 46, '2026-04-01'],
  ['a leap year', '2028-01-01', '2028-12-31', 53, '2028-01-02'],
])('the trend of %s ends with its last day', (_, firstDay, lastDay, length, first) => {
  const period = periodOfDays(firstDay, lastDay, 'Europe/Amsterdam');
  const days = trendDays({ period, asOf: period.end });
  expect([days.length, days[0], days.at(-1)]).toEqual([length, first, lastDay]);
});
