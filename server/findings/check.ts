import type { Risk } from '../scans/vocabulary';
import type { FindingSource, Resolution } from './vocabulary';

export interface CheckInfo {
  id: `${FindingSource}.${string}`;
  title: string;
  /** Null when each failure brings its own. */
  severity: Risk | null;
  why: string;
  fix: string;
}

export type Detail = Record<string, string | number | boolean | null>;

/** One subject that fails a check. */
export interface Failure {
  /** Tells it from the check's other failures in the same facts. Made of ids, so that a rename keeps its finding. */
  key: string;
  subject: string;
  /** One sentence that says what is wrong. */
  summary: string;
  detail?: Detail;
  severity?: Risk;
  /** It rests on facts that the latest scan could not read again. */
  stale?: boolean;
  /** Something that could make it worse went unread, so its severity may rise but not fall. */
  atLeast?: boolean;
}

/** `unread`: the facts that would show the failure are missing, so nothing can be concluded. */
export type Absence = Resolution | 'unread';

export interface EarlierFailure {
  key: string;
  subject: string;
  detail: Detail;
}

/** A pure decision over a source's facts. It knows nothing of what becomes of its findings. */
export interface Check<Facts> extends CheckInfo {
  failures(facts: Facts): Failure[];
  /** Why something that failed before is no longer among the failures. */
  explainAbsence(facts: Facts, earlier: EarlierFailure): Absence;
}

/** A check with its facts at hand, so that the checks of different sources can be handled alike. */
export interface Examination {
  check: CheckInfo;
  failures(): Failure[];
  explainAbsence(earlier: EarlierFailure): Absence;
}

export const examinationsOf = <Facts>(checks: readonly Check<Facts>[], facts: Facts): Examination[] =>
  checks.map((check) => ({
    check,
    failures: () => check.failures(facts),
    explainAbsence: (earlier) => check.explainAbsence(facts, earlier),
  }));

export const sourceOfCheck = (id: string) => id.slice(0, id.indexOf('.'));
