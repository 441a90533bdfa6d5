import { addressIn, isMeantAsAddress } from './cell-address';
import { addressCell, type Layout } from './layout';
import type { Row } from './site-list';

/** `#TYPE` from PowerShell, `sep=` for Excel, comments, and the rule under a header. */
const REMARK = /^(#|sep=|[-=:+ ]+$)/i;

export const isRemark = ({ cells }: Row) => REMARK.test(cells.find(Boolean) ?? '');

export const mentionsAddress = ({ cells }: Row) => cells.some((cell) => isMeantAsAddress(cell) || addressIn(cell));

/** The rows above the first one with an address, valid or broken, and which of them is the header. */
export function findHeading(rows: Row[], layout: Layout): { header: Row | null; lastRow: number } {
  const firstEntry = rows.findIndex((row) => isEntry(row, layout));
  const above = rows.slice(0, Math.max(0, firstEntry));
  const label = ({ cells }: Row) => cells[layout.column] ?? '';
  const candidates = above.filter((row) => label(row) && !isRemark(row) && !mentionsAddress(row));

  // A title has fewer cells than a header, and a site that lacks its address comes after it.
  const filled = ({ cells }: Row) => cells.filter(Boolean).length;
  const most = candidates.reduce((max, row) => Math.max(max, filled(row)), 0);
  const fullest = candidates.filter((row) => filled(row) === most);
  const header = candidates.findLast((row) => /\b(site)?url\b/i.test(label(row))) ?? fullest.at(most > 1 ? 0 : -1);

  const isTitle = header && filled(header) === 1 && (rows[firstEntry]?.cells.filter(Boolean).length ?? 0) > 2;
  if (header && !isTitle) return { header, lastRow: header.number };
  // Without a header, a full row that lacks its address is a site, not a title.
  const firstFull = above.find((row) => filled(row) > 1 && row.cells.length === layout.width && !isRemark(row));
  return { header: null, lastRow: firstFull ? firstFull.number - 1 : (above.at(-1)?.number ?? 0) };
}

function isEntry(row: Row, layout: Layout): boolean {
  const cell = addressCell(row, layout);
  return addressIn(cell) !== null || (isMeantAsAddress(cell) && !isRemark(row));
}
