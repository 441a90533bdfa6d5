import { now } from '../clock';
import { AppError } from '../errors';
import type { Language } from '../i18n/languages';
import type { Period } from './periods/period';
import type { ReportScope, ReportSection } from './vocabulary';

/** What one making of a report is about. Whoever builds it has checked that these customers may be seen. */
export interface ReportSpec {
  name: string;
  scope: ReportScope;
  /** By name. Nothing of any other customer may appear. */
  customers: { id: string; name: string }[];
  language: Language;
  sections: ReportSection[];
  period: Period;
  generatedAt: Date;
  /** The state shown is the one just before this: the period's end, or `generatedAt` while the period is not over. */
  asOf: Date;
}

export function checkPeriodHasBegun({ start, firstDay }: Period) {
  if (start > now())
    throw new AppError('conflict', `This report's period begins on ${firstDay}, so there is nothing to report yet.`);
}

export function specOf(
  { name, scope, language, sections }: Pick<ReportSpec, 'name' | 'scope' | 'language' | 'sections'>,
  customers: ReportSpec['customers'],
  period: Period,
): ReportSpec {
  checkPeriodHasBegun(period);
  if (customers.length === 0) throw new AppError('conflict', 'There is no customer to report on.');
  const generatedAt = now();
  const asOf = new Date(Math.min(period.end.getTime(), generatedAt.getTime()));
  return { name, scope, customers, language, sections, period, generatedAt, asOf };
}
