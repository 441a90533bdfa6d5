import { defineUseCase } from '@/server/access/use-case';
import { download } from '@/server/schemas';
import { downloadSheets, exportFormat } from '@/server/spreadsheets/download-sheets';
import { resolveComparison } from './comparison';
import { changesSheet, unreadSitesSheet } from './export-sheets';
import { findChanges, matching, sortChanges } from './find-changes';
import { changeFilters } from './schemas';
import { findUnreadSites } from './unread-sites';

export const exportChanges = defineUseCase({
  access: 'viewer',
  input: changeFilters.extend({ format: exportFormat }),
  output: download,
  async run(context, { format, ...input }) {
    const comparison = await resolveComparison(context, input);
    const { customer, from, to } = comparison;
    const [all, unread] = await Promise.all([
      findChanges(context.db, comparison),
      findUnreadSites(context.db, comparison),
    ]);
    const changes = changesSheet(sortChanges(all.filter(matching(input)), 'seen_at', 'desc'));
    return downloadSheets(context, {
      format,
      name: [customer.name, 'changes'],
      days: [from, to].map(({ day, at }) => day ?? at),
      incomplete: unread.length > 0,
      sheets: [changes, unreadSitesSheet(unread)],
    });
  },
});
