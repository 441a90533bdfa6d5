import type { Database } from '@/db/connect';
import { lazyChunks } from '@/server/collections';
import { RISK_CELLS } from '@/server/spreadsheets/risk-cells';
import type { Cell, Sheet } from '@/server/spreadsheets/sheet';
import { describeFindings } from '../content/describe-findings';
import { selectStandings } from '../content/standings';
import type { ReportSpec } from '../report-spec';
import type { Words } from '../words';
import { type ReportRow, ROW_ORDER, toReportRow } from './report-rows';

const ROWS_PER_QUERY = 2000;

const WIDTHS = {
  tenant_name: 28,
  severity: 11,
  state: 14,
  check_title: 40,
  summary: 70,
  subject: 70,
  site_title: 28,
  site_url: 50,
  opened_at: 20,
  new_in_period: 14,
  resolved_at: 20,
  resolution: 44,
  fixed: 12,
  times_opened: 16,
  times_fixed: 16,
  accepted_by: 22,
  accepted_reason: 40,
  accepted_until: 20,
  rechecked: 16,
  source: 14,
  check: 30,
  finding_id: 38,
  tenant_profile_id: 38,
} satisfies Record<keyof ReportRow, number>;

const FIELDS = Object.keys(WIDTHS) as (keyof ReportRow)[];

/** Customer by customer, in the order of the API's rows. No connection is held while a slow reader is waited for. */
export function findingsSheet(db: Database, spec: ReportSpec, words: Words): Sheet {
  const { t } = words;
  const [yes, no] = [t('content.sheets.yes'), t('content.sheets.no')];

  function cellsOf(row: ReportRow): Cell[] {
    const worded = {
      ...row,
      severity: { ...RISK_CELLS[row.severity], text: t(`common.severity.${row.severity}`) },
      state: t(`content.states.${row.state}`),
      resolution: row.resolution && t(`content.resolutions.${row.resolution}`),
      new_in_period: row.new_in_period ? yes : no,
      fixed: row.fixed ? yes : no,
      rechecked: row.rechecked ? yes : ({ text: no, tone: 'amber' } as const),
    };
    return FIELDS.map((field) => worded[field]);
  }

  async function* rows() {
    for (const customer of spec.customers) {
      // Worked out once and kept, which is small: a page at a time would go through all events for each page.
      const query = selectStandings(db, { ...spec, customers: [customer] });
      const standings = await ROW_ORDER.reduce((sorted, key) => sorted.orderBy(key), query).execute();
      for (const some of lazyChunks(standings, ROWS_PER_QUERY))
        yield* (await describeFindings(db, spec, words, some)).map(toReportRow).map(cellsOf);
    }
  }

  return {
    name: t('content.sheets.findings.name'),
    columns: FIELDS.map((field) => ({ header: t(`content.sheets.findings.columns.${field}`), width: WIDTHS[field] })),
    rows: rows(),
  };
}
