import { withoutSecrets } from '../pasted-address';
import type { SiteAddress } from '../site-address';
import { addressIn, isMeantAsAddress, parseCell } from './cell-address';
import { findHeading, isRemark, namesSite } from './header';
import { addressCell, findLayout } from './layout';
import type { Row, SortedRows } from './site-list';

const MAX_PREVIEW_CHARACTERS = 200;

/** Puts every row in exactly one place: an address, a repeat, ignored, or rejected with its reason. */
export function sortRows(table: Row[]): SortedRows {
  const rows = uprightIfOneLine(table);
  const found = findLayout(rows);
  const layout = found ?? { column: 0, width: 0, bystanders: new Set<string>() };
  const { header, lastRow } = findHeading(rows, layout);
  // Files joined end to end repeat their header.
  const headerLine = header?.cells.join();
  const isHeading = (row: Row) => (row.number <= lastRow && !namesSite(row)) || row.cells.join() === headerLine;

  const addresses = new Map<string, SiteAddress>();
  const ignored: SortedRows['ignored'] = [];
  const rejected: SortedRows['rejected'] = [];
  let repeats = 0;
  for (const row of rows) {
    const cell = addressCell(row, layout);
    const parsed = parseCell(cell);
    if (isHeading(row) || (!parsed.ok && isRemark(row))) {
      ignored.push({ row: row.number, text: preview(row.cells) });
    } else if (parsed.ok) {
      const key = parsed.address.url.toLowerCase();
      if (addresses.has(key)) repeats++;
      else addresses.set(key, parsed.address);
    } else {
      const problem = cell ? parsed.problem : `This row has no address in column ${layout.column + 1}.`;
      rejected.push({ row: row.number, text: preview(row.cells), problem });
    }
  }

  const label = header && preview([header.cells[layout.column] ?? '']);
  const column = found && { number: found.column + 1, header: label };
  return { column, rows: rows.length, addresses: [...addresses.values()], repeats, ignored, rejected };
}

/** A single line of nothing but addresses is a list written across, not a row of a table. */
function uprightIfOneLine(rows: Row[]): Row[] {
  const [only, second] = rows;
  if (!only || second) return rows;
  const cells = only.cells.filter(Boolean);
  if (!cells.every((cell) => addressIn(cell) || isMeantAsAddress(cell))) return rows;
  return cells.map((cell) => ({ number: only.number, cells: [cell] }));
}

function preview(cells: string[]): string {
  const text = withoutSecrets(cells.filter(Boolean).join(' | ')).replace(/\s+/g, ' ');
  return text.length > MAX_PREVIEW_CHARACTERS ? `${text.slice(0, MAX_PREVIEW_CHARACTERS).toWellFormed()}…` : text;
}
