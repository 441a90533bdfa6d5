import { CSV_TYPE } from '@/server/spreadsheets/csv';
import { XLSX_TYPE } from '@/server/spreadsheets/workbook';
import type { ReportFormat } from '../vocabulary';

export const CONTENT_TYPES: Record<ReportFormat, string> = {
  pdf: 'application/pdf',
  html: 'text/html; charset=utf-8',
  xlsx: XLSX_TYPE,
  csv: CSV_TYPE,
};
