import { SIGHT_CHECKS } from '../sight/checks';
import { SOURCES } from '../sources';
import type { CheckInfo } from './check';

/** Every check that this installation knows. */
export const allChecks = (): CheckInfo[] => [
  ...Object.values(SOURCES).flatMap(({ checks }) => checks),
  ...SIGHT_CHECKS,
];

export const findCheck = (id: string) => allChecks().find((check) => check.id === id);
