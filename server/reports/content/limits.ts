import type { Cut } from './report-content';

/** How many rows of each list a report shows. The spreadsheets hold them all. */
export const MAX_ROWS = {
  urgent: 10,
  fixed: 100,
  accepted: 100,
  open: 400,
  examined: 200,
  unread: 200,
  skipped: 50,
  gaps: 50,
  customers: 250,
  sourceTable: 15,
};

export const cut = <Row>(rows: Row[], limit: number): Cut<Row> => ({ rows: rows.slice(0, limit), total: rows.length });
