import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { now } from '../clock';
import { fileNamePart } from '../file-names';
import { download } from '../schemas';
import { getSettings } from '../settings/get-settings';
import { CSV_TYPE, streamCsv } from '../spreadsheets/csv';
import { streamWorkbook, XLSX_TYPE } from '../spreadsheets/workbook';
import { findTenant } from '../tenants/tenant-queries';
import { findingsSheet, unreadSheet } from './export-sheets';
import { filterFindings, findingFilters } from './finding-filters';
import { unreadWithin } from './unread-targets';

export const exportFindings = defineUseCase({
  access: 'viewer',
  input: findingFilters.extend({ format: z.enum(['xlsx', 'csv']).default('xlsx') }),
  output: download,
  async run(context, { format, ...filters }) {
    const { time_zone: timeZone } = await getSettings(context, {});
    const customer = filters.tenant_profile_id ? await findTenant(context, filters.tenant_profile_id) : undefined;
    const unread = unreadWithin(context, filters);
    // The CSV has no sheet of what was not read, so its name is where it says that something is missing.
    const incomplete = await unread.select('key').limit(1).executeTakeFirst();
    const day = new Intl.DateTimeFormat('sv', { timeZone }).format(now());
    const parts = ['clearview', customer?.name, `${filters.state} findings`, day, incomplete && 'incomplete'];
    const fileName = `${parts.flatMap((part) => (part ? fileNamePart(part) : [])).join('-')}.${format}`;

    const findings = findingsSheet(filterFindings(context, filters, timeZone));
    if (format === 'csv') return { fileName, contentType: CSV_TYPE, body: streamCsv(findings) };
    const sheets = incomplete ? [findings, unreadSheet(unread)] : [findings];
    return { fileName, contentType: XLSX_TYPE, body: streamWorkbook(sheets, { timeZone }) };
  },
});
