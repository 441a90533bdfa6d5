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
  const emptied = text.replace(new RegExp(`^[${separator} ]+$`, 'gm'), '');
  const rows: Row[] = [];
  parse(withoutStrayQuotes(emptied, separator), {
    ...lenient(separator),
    on_record(record: string[], { records, empty_lines }) {
      const cells = splitIfQuotedWhole(record, separator).map((cell) => cell.trim());
      if (cells.some(Boolean)) rows.push({ number: records + empty_lines, cells });
      if (rows.length > MAX_SITE_LIST_ROWS) throw tooManyRows();
      return null;
    },
  });
  return rows;
}

/** Excel puts each line in one cell when it expects another separator, and saves it quoted as a whole. */
function splitIfQuotedWhole(record: string[], separator: string): string[] {
  const [line = '', ...rest] = record;
  if (!line.includes(separator) || line.includes('\n') || rest.some(Boolean)) return record;
  const address = addressIn(line);
  if (address && !address.siteUrl.includes(separator)) return record;
  return parse(withoutStrayQuotes(line, separator), lenient(separator))[0] ?? record;
}
