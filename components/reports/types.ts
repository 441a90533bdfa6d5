import type { OperationOutput } from '@/server/api/handlers';

export type Report = OperationOutput<'getReport'>;
export type ReportRun = OperationOutput<'getReportRun'>;
export type ReportRow = OperationOutput<'listReportRows'>['items'][number];
export type Period = Report['period'];
export type PeriodsToday = OperationOutput<'listPeriods'>['items'];
