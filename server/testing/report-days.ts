import { afterAll } from 'vitest';
import { HOUR_MS, MINUTE_MS, now, setClock } from '../clock';
import { addDays, dayOf, startOfDay } from '../days';
import { periodOfDays } from '../reports/periods/period';
import type { ReportSpec } from '../reports/report-spec';
import { REPORT_SECTIONS } from '../reports/vocabulary';

/** Days by number, for tests that play a customer's history and report on it. Day 1 is tomorrow. */
export function reportDays(timeZone = 'UTC') {
  const today = dayOf(now(), timeZone);
  const day = (number: number) => addDays(today, number);
  const at = (number: number, ms: number) => new Date(startOfDay(day(number), timeZone).getTime() + ms);
  afterAll(() => setClock());

  return {
    day,
    noonOf: (number: number) => setClock(at(number, 12 * HOUR_MS)),
    justAfter: (number: number) => setClock(at(number + 1, MINUTE_MS)),
    specOf(customers: { id: string }[], first: number, last: number, more: Partial<ReportSpec> = {}): ReportSpec {
      const period = periodOfDays(day(first), day(last), timeZone);
      const generatedAt = now();
      return {
        name: 'Monthly report',
        scope: customers.length === 1 ? 'one' : 'several',
        customers: customers.map(({ id }, index) => ({ id, name: `Customer ${index + 1}` })),
        language: 'en',
        sections: [...REPORT_SECTIONS],
        period,
        generatedAt,
        asOf: new Date(Math.min(Number(generatedAt), Number(period.end))),
        ...more,
      };
    },
  };
}
