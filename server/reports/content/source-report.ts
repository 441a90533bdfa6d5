import type { Database } from '@/db/connect';
import type { Description } from '@/server/findings/past-descriptions';
import type { ReportSpec } from '../report-spec';
import type { Words } from '../words';
import type { Advice, ReportedFinding, SourceSection } from './report-content';

/** What a source adds to reports. Where it answers undefined, the stored English is shown. */
export interface SourceReport {
  /** From the facts as they were just before `spec.asOf`. */
  section(db: Database, spec: ReportSpec, words: Words): Promise<SourceSection>;
  wordFinding: FindingWording;
  /** For an urgent finding of which more can be said than its check's own texts do. */
  advise(finding: Description, words: Words): Advice | undefined;
  /** The cause, for a director, of a stored message on why a target was skipped or went unread. */
  wordReason(message: string, words: Words): string | undefined;
}

export type FindingWording = (
  finding: Description,
  words: Words,
) => Pick<ReportedFinding, 'name' | 'summary'> | undefined;
