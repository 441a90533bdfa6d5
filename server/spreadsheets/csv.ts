import { stringify } from 'csv-stringify/sync';
import { byteStream } from './byte-stream';
import { printable } from './cell-text';
import type { Cell, Sheet } from './sheet';

export const CSV_TYPE = 'text/csv; charset=utf-8';

const BYTE_ORDER_MARK = '\ufeff'; // without it, Excel reads the file in the machine's code page
const ROWS_PER_CHUNK = 500;

// A spreadsheet set to split on semicolons or tabs does not honour our quotes, so to it a cell starts after each.
const FORMULA_START = /(^|[;\t\n])(?=[ "]*[=+\-@＝＋－＠])/g;

/** One sheet as UTF-8 CSV, in which no cell runs as a formula. Dates are ISO 8601, in UTC. */
export function streamCsv(sheet: Sheet): ReadableStream<Uint8Array> {
  return byteStream(csvChunks(sheet));
}

async function* csvChunks({ columns, rows }: Sheet): AsyncGenerator<Uint8Array, void> {
  let prefix = BYTE_ORDER_MARK;
  let records = [columns.map(({ header }) => toField(header))];
  for await (const row of rows) {
    records.push(row.map(toField));
    if (records.length < ROWS_PER_CHUNK) continue;
    yield Buffer.from(prefix + toLines(records));
    prefix = '';
    records = [];
  }
  if (records.length > 0) yield Buffer.from(prefix + toLines(records));
}

const toLines = (records: string[][]) => stringify(records, { record_delimiter: 'windows', quoted_match: /[;\t\n]/ });

function toField(cell: Cell): string {
  if (cell === null) return '';
  if (typeof cell === 'number') return String(cell);
  if (cell instanceof Date) return cell.toISOString();
  return printable(typeof cell === 'string' ? cell : cell.text).replace(FORMULA_START, "$1'");
}
