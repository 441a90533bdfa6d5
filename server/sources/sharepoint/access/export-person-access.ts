import { z } from 'zod';
import { defineUseCase } from '@/server/access/use-case';
import { LANGUAGES } from '@/server/i18n/languages';
import { everyRow } from '@/server/paging';
import { HTML_TYPE } from '@/server/reports/html/page';
import { download } from '@/server/schemas';
import { getSettings } from '@/server/settings/get-settings';
import { downloadSheets, nameOfDownload } from '@/server/spreadsheets/download-sheets';
import { type Cell, columnsOf } from '@/server/spreadsheets/sheet';
import { findTenant } from '@/server/tenants/tenant-queries';
import { linksSheet } from '../links/links-sheet';
import { renderPersonReport } from '../listing/person-report';
import { gapsSheet, inPieces, pathText, ROUTE_NAMES, staleCell } from './export-parts';
import { findPerson } from './find-person';
import { describeSight } from './gaps';
import { PERSON_ROW_ORDER, personQuestion, selectPersonRows } from './person-rows';

const COLUMNS = {
  single: columnsOf({
    User: 32,
    'Site URL': 50,
    'Object URL': 70,
    'Object Type': 14,
    Role: 18,
    Route: 24,
    Through: 50,
    Note: 16,
  }),
  merged: columnsOf({
    User: 32,
    'Site URL': 50,
    'Highest Role': 18,
    'Highest On': 70,
    Places: 9,
    Routes: 9,
    'All Roles': 36,
    Note: 16,
  }),
};

export const exportPersonAccess = defineUseCase({
  access: 'viewer',
  input: personQuestion.extend({
    format: z.enum(['xlsx', 'csv', 'html']).default('xlsx'),
    language: z.enum(LANGUAGES).default('en').meta({ description: 'Of an HTML file. Spreadsheets are in English.' }),
  }),
  output: download,
  async run(context, { id, user, site_url: siteUrl, format, language, ...filters }) {
    const { db } = context;
    const tenant = await findTenant(context, id);
    const person = await findPerson(db, id, user);
    const scope = { tenantId: id, siteUrl };

    async function* rows(): AsyncGenerator<Cell[]> {
      for await (const piece of inPieces(db, scope)) {
        for await (const row of everyRow(selectPersonRows(db, piece, person, filters), PERSON_ROW_ORDER)) {
          const { site_url, object_url, object_type, role_name, route, path, merged, stale } = row;
          const cells = merged
            ? [role_name, object_url, merged.places, merged.routes, merged.role_names.join('; ')]
            : [object_url, object_type, role_name, ROUTE_NAMES[route], pathText(path)];
          yield [person.user, site_url, ...cells, staleCell(merged?.stale ?? stale)];
        }
      }
    }

    const sight = await describeSight(db, tenant, { siteUrl });
    const naming = {
      name: [tenant.name, 'access', person.name, filters.merge && 'merged'],
      incomplete: sight.unread > 0,
    };
    if (format === 'html') {
      const { time_zone: timeZone } = await getSettings(context, {});
      const body = await renderPersonReport(db, { tenant, person, siteUrl, filters, sight, language, timeZone });
      return { fileName: nameOfDownload(naming, format, timeZone), contentType: HTML_TYPE, body };
    }
    return downloadSheets(context, {
      ...naming,
      format,
      sheets: [
        { name: 'Access', columns: COLUMNS[filters.merge ? 'merged' : 'single'], rows: rows() },
        { ...linksSheet(db, scope, { usableBy: person, q: filters.q }), name: 'Links they could use' },
        gapsSheet(db, tenant, { siteUrl }),
      ],
    });
  },
});
