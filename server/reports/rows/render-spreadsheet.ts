import type { Database } from '@/db/connect';
import { streamCsv } from '@/server/spreadsheets/csv';
import { streamWorkbook } from '@/server/spreadsheets/workbook';
import { inSnapshot } from '../content/snapshot';
import type { ReportSpec } from '../report-spec';
import { wordsIn } from '../words';
import { coverageSheet } from './coverage-sheet';
import { findingsSheet } from './findings-sheet';
import { loadOverview, summarySheet } from './summary-sheet';

/** All of a report's rows. The stream goes on reading from `db`, so a transaction must stay open until it has ended. */
export async function renderSpreadsheet(
  db: Database,
  spec: ReportSpec,
  format: 'xlsx' | 'csv',
): Promise<ReadableStream<Uint8Array>> {
  const { timeZone } = spec.period;
  const words = wordsIn(spec.language, timeZone);
  const overview = await inSnapshot(db, spec, (snapshot) => loadOverview(snapshot, spec, words));
  const findings = findingsSheet(db, spec, words);
  if (format === 'csv') return streamCsv(findings);
  const sheets = [summarySheet(spec, words, overview), findings, coverageSheet(db, spec, words, overview.customers)];
  return streamWorkbook(sheets, { timeZone });
}
