import { Writable } from 'node:stream';
import type { WorkbookWriter } from '@cj-tech-master/excelts';
import { byteStream } from './byte-stream';
import type { Sheet } from './sheet';
import { sheetNamer } from './sheet-name';
import { wallClock } from './wall-clock';
import { bodyCell, headerCell, type WorkbookCell } from './workbook-cell';

export const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

const EXCEL_MAX_ROWS = 1_048_576;

export type WorkbookOptions = {
  /** The IANA zone whose wall time the dates show. */
  timeZone: string;
  /** Counting the header. Further rows go on in a new sheet. */
  maxRowsPerSheet?: number;
};

type Worksheet = ReturnType<WorkbookWriter['addWorksheet']>;

/** An .xlsx file, written no faster than it is read. If the rows fail, so does the stream. */
export function streamWorkbook(sheets: Sheet[], options: WorkbookOptions): ReadableStream<Uint8Array> {
  return byteStream(workbookChunks(sheets, options));
}

async function* workbookChunks(
  sheets: Sheet[],
  { timeZone, maxRowsPerSheet = EXCEL_MAX_ROWS }: WorkbookOptions,
): AsyncGenerator<Uint8Array, void> {
  // The writer ignores back-pressure within a sheet, but it compresses as each row is committed. So handing on its
  // output between rows is what holds it back.
  const output: Uint8Array[] = [];
  const workbook = await workbookWritingTo(output);
  const toWallTime = wallClock(timeZone);
  const freeName = sheetNamer();

  for (const { name, columns, rows } of sheets) {
    let worksheet = openWorksheet(workbook, freeName(name), columns);
    let rowCount = 1;
    for await (const row of rows) {
      if (rowCount >= maxRowsPerSheet) {
        closeWorksheet(worksheet, rowCount, columns.length);
        worksheet = openWorksheet(workbook, freeName(name), columns);
        rowCount = 1;
      }
      const cells = row.map((cell) => bodyCell(cell, toWallTime));
      writeRow(worksheet, cells);
      rowCount++;
      if (output.length > 0) yield Buffer.concat(output.splice(0));
    }
    closeWorksheet(worksheet, rowCount, columns.length);
  }
  await workbook.commit();
  yield Buffer.concat(output);
}

async function workbookWritingTo(output: Uint8Array[]): Promise<WorkbookWriter> {
  // Loaded on demand: it takes some 70 MB, which a worker that only scans can do without.
  const { WorkbookWriter } = await import('@cj-tech-master/excelts');
  const stream = new Writable({
    write(chunk: Uint8Array, _encoding, done) {
      output.push(chunk);
      done();
    },
  });
  // Shared strings would stay in memory until the end.
  const author = { creator: 'Clearview', lastModifiedBy: 'Clearview' };
  return new WorkbookWriter({ stream, useStyles: true, useSharedStrings: false, ...author });
}

function openWorksheet(workbook: WorkbookWriter, name: string, columns: Sheet['columns']): Worksheet {
  const worksheet = workbook.addWorksheet(name, { views: [{ state: 'frozen', ySplit: 1 }] });
  worksheet.columns = columns.map(({ width }) => ({ width }));
  const headers = columns.map(({ header }) => headerCell(header));
  writeRow(worksheet, headers);
  return worksheet;
}

function writeRow(worksheet: Worksheet, cells: WorkbookCell[]): void {
  const row = worksheet.addRow(cells.map(({ value }) => value));
  cells.forEach(({ style }, index) => {
    row.getCell(index + 1).style = style;
  });
  row.commit();
}

function closeWorksheet(worksheet: Worksheet, rowCount: number, columnCount: number): void {
  worksheet.autoFilter = { from: { row: 1, col: 1 }, to: { row: rowCount, col: columnCount } };
  worksheet.commit();
}
