import { SIGHT_CHECKS } from '../sight/checks';
import { SOURCES } from '../sources';
import { type CheckInfo, sourceOfCheck } from './check';

/** Every check that this installation knows. */
export const allChecks = (): CheckInfo[] => [
  ...Object.values(SOURCES).flatMap(({ checks }) => checks),
  ...SIGHT_CHECKS,
];

export const findCheck = (id: string) => allChecks().find((check) => check.id === id);

/** A finding can outlive its check, and then goes by the check's id. */
export const titleOfCheck = (id: string) => findCheck(id)?.title ?? id;

export const describeCheck = ({ id, title, severity, why, fix }: CheckInfo) => ({
  id,
  source: sourceOfCheck(id),
  title,
  default_severity: severity,
  why,
  fix,
});
