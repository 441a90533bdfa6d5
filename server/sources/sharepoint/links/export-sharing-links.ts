import { defineUseCase } from '@/server/access/use-case';
import { download } from '@/server/schemas';
import { downloadSheets, exportFormat } from '@/server/spreadsheets/download-sheets';
import { findTenant } from '@/server/tenants/tenant-queries';
import { gapsSheet } from '../access/export-parts';
import { describeSight } from '../access/gaps';
import { linkFiltersOf, linkQuestion } from './current-links';
import { linksSheet } from './links-sheet';

export const exportSharingLinks = defineUseCase({
  access: 'viewer',
  input: linkQuestion.extend({ format: exportFormat }),
  output: download,
  async run(context, question) {
    const { db } = context;
    const { id, site_url: siteUrl, format } = question;
    const tenant = await findTenant(context, id);
    const filters = await linkFiltersOf(db, question);
    const { unread } = await describeSight(db, tenant, { siteUrl });
    return downloadSheets(context, {
      format,
      name: [tenant.name, 'sharing links', filters.usableBy?.name],
      incomplete: unread > 0,
      sheets: [linksSheet(db, { tenantId: id, siteUrl }, filters), gapsSheet(db, tenant, { siteUrl })],
    });
  },
});
