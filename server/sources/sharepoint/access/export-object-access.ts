import { defineUseCase } from '@/server/access/use-case';
import { everyRow } from '@/server/paging';
import { download } from '@/server/schemas';
import { downloadSheets, exportFormat } from '@/server/spreadsheets/download-sheets';
import { type Cell, columnsOf } from '@/server/spreadsheets/sheet';
import { findTenant } from '@/server/tenants/tenant-queries';
import { findUserDirectory } from '../directory/users';
import { LINK_NAMES } from '../results/export-wording';
import { gapsSheet, pathText, ROUTE_NAMES, staleCell } from './export-parts';
import { findObject } from './find-object';
import { describeSight } from './gaps';
import { describeHolder, HOLDER_ORDER, objectQuestion, selectHolderRows } from './holder-rows';

const WHO = { 'Object URL': 60, 'Permissions From': 60, Name: 30, Address: 36, Kind: 14, State: 16 };
const COLUMNS = {
  single: columnsOf({ ...WHO, Role: 18, Route: 24, Through: 50, Note: 16 }),
  merged: columnsOf({ ...WHO, 'Highest Role': 18, Places: 9, Routes: 9, 'All Roles': 36, Note: 16 }),
};

/** Groups are always expanded: a file has nothing to click on. */
export const exportObjectAccess = defineUseCase({
  access: 'viewer',
  input: objectQuestion.extend({ format: exportFormat }),
  output: download,
  async run(context, { id, object: address, format, ...filters }) {
    const { db } = context;
    const tenant = await findTenant(context, id);
    const object = await findObject(db, id, address);
    const holders = selectHolderRows(db, id, object, await findUserDirectory(db, id), { ...filters, expand: true });

    async function* rows(): AsyncGenerator<Cell[]> {
      for await (const row of everyRow(holders, HOLDER_ORDER.name)) {
        const { link_audience, name, user, kind, standing, group_state, merged, stale } = describeHolder(row);
        const who = [link_audience ? LINK_NAMES[link_audience] : name, user, kind, standing ?? group_state];
        const how = merged
          ? [merged.places, merged.routes, merged.role_names.join('; ')]
          : [ROUTE_NAMES[row.route], pathText(row.path)];
        yield [object.url, object.source.url, ...who, row.role_name, ...how, staleCell(stale)];
      }
    }

    const scope = { siteUrl: object.site.url, objectUrl: object.url };
    const { unread } = await describeSight(db, tenant, scope);
    return downloadSheets(context, {
      format,
      name: [tenant.name, 'who can open', object.url.split('/').at(-1), filters.merge && 'merged'],
      incomplete: unread > 0,
      sheets: [
        { name: 'Who can open it', columns: COLUMNS[filters.merge ? 'merged' : 'single'], rows: rows() },
        gapsSheet(db, tenant, scope),
      ],
    });
  },
});
