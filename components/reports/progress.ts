import type { RunStatus } from '@/server/reports/vocabulary';
import type { Report, ReportRun } from './types';

export const UNDER_WAY: RunStatus[] = ['queued', 'generating', 'sending'];

export const isUnderWay = ({ status }: ReportRun) => UNDER_WAY.includes(status);

/** Whether a worker is on this report, or is about to be. */
export const isInMotion = ({ last_run, last_delivery, next_run_at }: Report) =>
  [last_run, last_delivery].some((run) => run && isUnderWay(run)) ||
  (next_run_at !== null && Date.parse(next_run_at) <= Date.now());
