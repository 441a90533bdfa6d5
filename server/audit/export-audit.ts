import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { now } from '../clock';
import { download } from '../schemas';
import { getSettings } from '../settings/get-settings';
import { CSV_TYPE, streamCsv } from '../spreadsheets/csv';
import type { Cell } from '../spreadsheets/sheet';
import { streamWorkbook, XLSX_TYPE } from '../spreadsheets/workbook';
import { auditFilters, selectAuditEntries } from './audit-queries';

const ROWS_PER_QUERY = 1000;

const COLUMNS = Object.entries({
  Time: 20,
  Who: 24,
  Kind: 8,
  Action: 28,
  Customer: 28,
  Subject: 28,
  Before: 60,
  After: 60,
  'Actor id': 38,
  'Customer id': 38,
  'Subject id': 38,
}).map(([header, width]) => ({ header, width }));

const asText = (value: unknown) => (value === null ? null : JSON.stringify(value));

/** Newest first. No connection is held while a slow download is waited for. */
async function* rowsOf(entries: ReturnType<typeof selectAuditEntries>): AsyncGenerator<Cell[]> {
  const newest = entries.orderBy('position', 'desc').limit(ROWS_PER_QUERY);
  let rows = await newest.execute();
  for (let last = rows.at(-1); last; last = rows.at(-1)) {
    for (const row of rows) {
      const names = [row.actor_name, row.actor_kind, row.action, row.tenant_name, row.subject_name];
      yield [
        row.at,
        ...names,
        asText(row.before),
        asText(row.after),
        row.actor_id,
        row.tenant_profile_id,
        row.subject_id,
      ];
    }
    rows = await newest.where('position', '<', last.position).execute();
  }
}

export const exportAudit = defineUseCase({
  access: 'admin',
  input: auditFilters.extend({ format: z.enum(['xlsx', 'csv']).default('xlsx') }),
  output: download,
  async run(context, { format, ...filters }) {
    const { time_zone: timeZone } = await getSettings(context, {});
    const fileName = `clearview-audit-${new Intl.DateTimeFormat('sv', { timeZone }).format(now())}.${format}`;
    const sheet = {
      name: 'Audit log',
      columns: COLUMNS,
      rows: rowsOf(selectAuditEntries(context.db, filters, timeZone)),
    };
    return format === 'csv'
      ? { fileName, contentType: CSV_TYPE, body: streamCsv(sheet) }
      : { fileName, contentType: XLSX_TYPE, body: streamWorkbook([sheet], { timeZone }) };
  },
});
