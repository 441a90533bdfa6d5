import { z } from 'zod';
import type { Context } from '../access/use-case';
import { now } from '../clock';
import { fileNamePart } from '../file-names';
import { getSettings } from '../settings/get-settings';
import { CSV_TYPE, streamCsv } from './csv';
import type { Sheet } from './sheet';
import { streamWorkbook, XLSX_TYPE } from './workbook';

export const exportFormat = z.enum(['xlsx', 'csv']).default('xlsx');

interface Download {
  format: z.output<typeof exportFormat>;
  /** The parts of the file's name, before today's date. */
  name: (string | false | undefined)[];
  /** A CSV file has no sheet that says what could not be read, so the name says that something is missing. */
  incomplete: boolean;
  /** A CSV file holds the first. */
  sheets: [Sheet, ...Sheet[]];
}

export async function downloadSheets(context: Context, { format, name, incomplete, sheets }: Download) {
  const { time_zone: timeZone } = await getSettings(context, {});
  const day = new Intl.DateTimeFormat('sv', { timeZone }).format(now());
  const parts = ['clearview', ...name, day, incomplete && 'incomplete'];
  const fileName = `${parts.flatMap((part) => (part ? fileNamePart(part) : [])).join('-')}.${format}`;
  return format === 'csv'
    ? { fileName, contentType: CSV_TYPE, body: streamCsv(sheets[0]) }
    : { fileName, contentType: XLSX_TYPE, body: streamWorkbook(sheets, { timeZone }) };
}
