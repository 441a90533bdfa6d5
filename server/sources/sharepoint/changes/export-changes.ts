import { z } from 'zod';
import { defineUseCase } from '@/server/access/use-case';
import { dayOf } from '@/server/days';
import { fileNamePart } from '@/server/file-names';
import { download } from '@/server/schemas';
import { CSV_TYPE, streamCsv } from '@/server/spreadsheets/csv';
import { streamWorkbook, XLSX_TYPE } from '@/server/spreadsheets/workbook';
import { resolveComparison, type Side } from './comparison';
import { changesSheet, unreadSitesSheet } from './export-sheets';
import { findChanges, matching, sortChanges } from './find-changes';
import { changeFilters } from './schemas';
import { findUnreadSites } from './unread-sites';

export const exportChanges = defineUseCase({
  access: 'viewer',
  input: changeFilters.extend({ format: z.enum(['xlsx', 'csv']).default('xlsx') }),
  output: download,
  async run(context, { format, ...input }) {
    const comparison = await resolveComparison(context, input);
    const { customer, from, to, timeZone } = comparison;
    const [all, unread] = await Promise.all([
      findChanges(context.db, comparison),
      findUnreadSites(context.db, comparison),
    ]);
    const changes = changesSheet(sortChanges(all.filter(matching(input)), 'seen_at', 'desc'));

    const dayAt = ({ day, at }: Side) => day ?? dayOf(at, timeZone);
    // The CSV has no sheet of unread sites, so its name is where it says that something is missing.
    const parts = ['clearview', customer.name, 'changes', dayAt(from), dayAt(to), unread.length > 0 && 'incomplete'];
    const fileName = `${parts.flatMap((part) => (part ? fileNamePart(part) : [])).join('-')}.${format}`;
    return format === 'csv'
      ? { fileName, contentType: CSV_TYPE, body: streamCsv(changes) }
      : { fileName, contentType: XLSX_TYPE, body: streamWorkbook([changes, unreadSitesSheet(unread)], { timeZone }) };
  },
});
