import type { Cut, ReportContent } from '../content/report-content';

/** A page holds a dozen findings, so these lists are cut shorter than on a screen. What went unread is not. */
const PRINTED_ROWS = { fixed: 40, accepted: 40, open: 200, examined: 100 };

const first = <Row>({ rows, total }: Cut<Row>, count: number): Cut<Row> => ({ rows: rows.slice(0, count), total });

export const shortenForPrint = (content: ReportContent): ReportContent => ({
  ...content,
  fixed: first(content.fixed, PRINTED_ROWS.fixed),
  accepted: first(content.accepted, PRINTED_ROWS.accepted),
  open: first(content.open, PRINTED_ROWS.open),
  coverage: { ...content.coverage, examined: first(content.coverage.examined, PRINTED_ROWS.examined) },
});
