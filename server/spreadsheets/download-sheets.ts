import { z } from 'zod';
import type { Context } from '../access/use-case';
import { now } from '../clock';
import { dayOf } from '../days';
import { fileNamePart } from '../file-names';
import { getSettings } from '../settings/get-settings';
import { CSV_TYPE, streamCsv } from './csv';
import type { Sheet } from './sheet';
import { streamWorkbook, XLSX_TYPE } from './workbook';

export const exportFormat = z.enum(['xlsx', 'csv']).default('xlsx');

interface Naming {
  /** The parts of the file's name, before its days. */
  name: (string | false | undefined)[];
  /** Calendar days, or instants within them. Today, unless given. */
  days?: (string | Date)[];
  /** A CSV file has no sheet that says what could not be read, so the name says that something is missing. */
  incomplete?: boolean;
}

interface Download extends Naming {
  format: z.output<typeof exportFormat>;
  sheets: [Sheet, ...Sheet[]];
  /** The one that a CSV file holds. The first, unless given. */
  csvSheet?: Sheet;
}

export function nameOfDownload({ name, days = [now()], incomplete }: Naming, format: string, timeZone: string) {
  const dates = days.map((day) => (day instanceof Date ? dayOf(day, timeZone) : day));
  const parts = ['clearview', ...name, ...dates, incomplete && 'incomplete'];
  return `${parts.flatMap((part) => (part ? fileNamePart(part) : [])).join('-')}.${format}`;
}

export async function downloadSheets(context: Context, download: Download) {
  const { format, sheets, csvSheet = sheets[0] } = download;
  const { time_zone: timeZone } = await getSettings(context, {});
  const fileName = nameOfDownload(download, format, timeZone);
  return format === 'csv'
    ? { fileName, contentType: CSV_TYPE, body: streamCsv(csvSheet) }
    : { fileName, contentType: XLSX_TYPE, body: streamWorkbook(sheets, { timeZone }) };
}
