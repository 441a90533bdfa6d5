import iconv from 'iconv-lite';
import { detectEncoding } from './encoding';
import { assertPlainText, formatOf } from './file-format';
import { MAX_SITE_LIST_BYTES, type SiteListEncoding } from './limits';
import { tooLarge } from './refusals';
import { detectSeparator } from './separator';
import type { SiteList } from './site-list';
import { sortRows } from './sort-rows';
import { textRows, tidyText } from './text-rows';
import { xlsxSheets } from './xlsx-sheets';

export type { SiteList } from './site-list';

const OTHER_SHEET = 'Only one sheet of a workbook is read. Move these addresses to that sheet, or upload them apart.';

/**
 * Reads the site addresses in an uploaded file, however it was saved, and accounts for every other row.
 * Throws an `invalid` AppError only for a file that is too large, or is neither text nor .xlsx.
 */
export async function readSiteList(
  bytes: Uint8Array,
  { encoding }: { encoding?: SiteListEncoding } = {},
): Promise<SiteList> {
  if (bytes.byteLength > MAX_SITE_LIST_BYTES) throw tooLarge();
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return formatOf(file) === 'xlsx' ? readWorkbook(file) : readText(file, encoding ?? detectEncoding(file));
}

function readText(file: Buffer, encoding: SiteListEncoding): SiteList {
  const decoded = iconv.decode(file, encoding);
  assertPlainText(decoded);
  const text = tidyText(decoded);
  const separator = detectSeparator(text);
  const rows = textRows(text, separator);
  const hasColumns = rows.some(({ cells }) => cells.length > 1);
  return { format: 'text', encoding, separator: hasColumns ? separator : null, ...sortRows(rows) };
}

/** Reads the visible sheet with the most addresses. Each other sheet is accounted for as one row. */
async function readWorkbook(file: Buffer): Promise<SiteList> {
  const sheets = (await xlsxSheets(file)).map((sheet) => ({ ...sheet, sorted: sortRows(sheet.rows) }));
  const [chosen, ...others] = sheets.toSorted(
    (a, b) => Number(a.hidden) - Number(b.hidden) || b.sorted.addresses.length - a.sorted.addresses.length,
  );
  const list = chosen?.sorted ?? sortRows([]);
  for (const { name, rows, sorted } of others) {
    const entry = { row: rows[0]?.number ?? 1, text: `Sheet "${name}"` };
    if (sorted.addresses.length > 0) list.rejected.push({ ...entry, problem: OTHER_SHEET });
    else list.ignored.push(entry);
    list.rows++;
  }
  return { format: 'xlsx', encoding: null, separator: null, ...list };
}
