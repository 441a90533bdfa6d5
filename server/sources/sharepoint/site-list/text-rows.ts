import { type Options, parse } from 'csv-parse/sync';
import { addressIn } from './cell-address';
import { MAX_SITE_LIST_ROWS } from './limits';
import { tooManyRows } from './refusals';
import type { Row } from './site-list';
import { withoutStrayQuotes } from './stray-quotes';

const MAX_COLUMNS = 16_384; // as in Excel

const lenient = (separator: string): Options => ({
  delimiter: separator,
  record_delimiter: '\n',
  relax_quotes: true,
  relax_column_count: true,
  skip_empty_lines: true,
  ignore_last_delimiters: MAX_COLUMNS,
});

/** Unifies line breaks, and drops the marks that joined files and DOS programs leave behind. */
export function tidyText(text: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: padding and the DOS end-of-file mark are the target
  return text.replace(/[\ufeff\x00\x1a]/g, '').replace(/\r{1,2}\n|[\r\x85\u2028\u2029]/g, '\n');
}

/** The rows with content of a tidy text. */
export function textRows(text: string, separator: string): Row[] {
  // Excel can save a million rows of nothing but separators, and the parser skips empty lines much faster.
  const emptied = text.replace(new RegExp(`^[${separator} ]*(?:""[${separator} ]*){0,999}$`, 'gm'), '');
  if (plainlyTooLong(emptied)) throw tooManyRows();
  const rows: Row[] = [];
  parse(withoutStrayQuotes(emptied, separator), {
    ...lenient(separator),
    on_record(record: string[], { records, empty_lines }) {
      const cells = record.map((cell) => cell.trim());
      if (cells.some(Boolean)) rows.push({ number: records + empty_lines, cells });
      if (rows.length > MAX_SITE_LIST_ROWS) throw tooManyRows();
      return null;
    },
  });
  return splitLinesQuotedWhole(rows, separator);
}

/** Counts the lines outside quotes, so that a refusal does not wait for seconds of parsing. */
function plainlyTooLong(text: string): boolean {
  const lines = text.replace(/"[^"]*"/g, 'x').matchAll(/\S.*/g);
  return !lines.drop(MAX_SITE_LIST_ROWS).next().done;
}

/** Excel puts each line in one cell when it expects another separator, and saves it quoted as a whole. */
function splitLinesQuotedWhole(rows: Row[], separator: string): Row[] {
  const isWholeLine = ({ cells: [line = '', ...rest] }: Row) => {
    if (!line.includes(separator) || line.includes('\n') || rest.some(Boolean)) return false;
    return addressIn(line)?.siteUrl.includes(separator) ?? true;
  };
  // Otherwise it is only a title with a comma in it.
  if (!rows.some((row) => isWholeLine(row) && /\.sharepoint/i.test(row.cells[0] ?? ''))) return rows;

  return rows.map((row) => {
    if (!isWholeLine(row)) return row;
    const [cells = row.cells] = parse(withoutStrayQuotes(row.cells[0] ?? '', separator), lenient(separator));
    return { number: row.number, cells: cells.map((cell) => cell.trim()) };
  });
}
