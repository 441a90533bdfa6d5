import { AppError } from '@/server/errors';
import { unreadable } from './refusals';
import type { Row } from './site-list';
import { XlsxPackage } from './xlsx-package';
import { readSharedStrings, worksheetRows } from './xlsx-rows';

export type XlsxSheet = { name: string; hidden: boolean; rows: Row[] };

const WORKBOOK = 'xl/workbook.xml';

/** The sheets with content, in the order of their tabs. */
export async function xlsxSheets(file: Uint8Array): Promise<XlsxSheet[]> {
  try {
    return await readSheets(await XlsxPackage.open(file));
  } catch (error) {
    throw error instanceof AppError ? error : unreadable('a damaged or incomplete workbook', error);
  }
}

async function readSheets(xlsx: XlsxPackage): Promise<XlsxSheet[]> {
  const parts = await xlsx.relationships(WORKBOOK);
  const tabs: { name: string; hidden: boolean; path: string }[] = [];
  await xlsx.visit(WORKBOOK, {
    open(element, { name = '', id = '', state = 'visible' }) {
      if (element === 'sheet') tabs.push({ name, hidden: state !== 'visible', path: parts.get(id) ?? '' });
    },
  });
  if (new Set(tabs.map(({ path }) => path)).size < tabs.length) throw new Error('Two sheets share one part.');

  const stringsPath = parts.values().find((path) => /sharedStrings\.xml$/i.test(path));
  const strings = stringsPath && xlsx.has(stringsPath) ? await readSharedStrings(xlsx, stringsPath) : [];
  const used = { rows: 0, cells: 0 };
  const sheets: XlsxSheet[] = [];
  for (const { name, hidden, path } of tabs) {
    const rows = await worksheetRows(xlsx, path, strings, used);
    if (rows.length > 0) sheets.push({ name, hidden, rows });
  }
  return sheets;
}
