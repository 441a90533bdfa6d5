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
