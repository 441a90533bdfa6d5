import { defineUseCase } from '../access/use-case';
import { download } from '../schemas';
import { getSettings } from '../settings/get-settings';
import { downloadSheets, exportFormat } from '../spreadsheets/download-sheets';
import { type Cell, columnsOf } from '../spreadsheets/sheet';
import { auditFilters, selectAuditEntries } from './audit-queries';

const ROWS_PER_QUERY = 1000;

const COLUMNS = columnsOf({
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
});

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
  input: auditFilters.extend({ format: exportFormat }),
  output: download,
  async run(context, { format, ...filters }) {
    const { time_zone: timeZone } = await getSettings(context, {});
    const rows = rowsOf(selectAuditEntries(context.db, filters, timeZone));
    return downloadSheets(context, {
      format,
      name: ['audit'],
      sheets: [{ name: 'Audit log', columns: COLUMNS, rows }],
    });
  },
});
