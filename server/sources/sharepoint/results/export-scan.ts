import { z } from 'zod';
import { defineUseCase } from '@/server/access/use-case';
import { invalidField } from '@/server/errors';
import { fileNamePart } from '@/server/file-names';
import { findJob, selectTargets } from '@/server/scans/job-queries';
import { byId, download } from '@/server/schemas';
import { getSettings } from '@/server/settings/get-settings';
import { CSV_TYPE, streamCsv } from '@/server/spreadsheets/csv';
import { streamWorkbook, XLSX_TYPE } from '@/server/spreadsheets/workbook';
import { siteFilter } from './deviation-queries';
import { deviationsSheet, targetsSheet } from './export-sheets';

export const exportScan = defineUseCase({
  access: 'viewer',
  input: byId.extend({ format: z.enum(['xlsx', 'csv']).default('xlsx'), site_url: siteFilter }),
  output: download,
  async run(context, { id, format, site_url }) {
    const { db } = context;
    const job = await findJob(context, id);
    const all = selectTargets(db, id).orderBy('key');
    const targets = await (site_url ? all.where('key', '=', site_url) : all).execute();
    if (site_url && targets.length === 0)
      throw invalidField('site_url', 'This site is not one of the targets of this scan.');

    const { time_zone: timeZone } = await getSettings(context, {});
    const day = new Intl.DateTimeFormat('sv', { timeZone }).format(job.created_at);
    const site = site_url && (targets[0]?.title ?? targets[0]?.address);
    // The CSV has no sheet of targets, so its name is where it says that something is missing.
    const whole = job.planned_at && targets.every(({ status }) => status === 'completed' || status === 'skipped');
    const parts = [
      'clearview',
      job.tenant_name,
      site,
      job.selected_sites_only && 'selected sites',
      day,
      !whole && 'incomplete',
    ];
    const fileName = `${parts.flatMap((part) => (part ? fileNamePart(part) : [])).join('-')}.${format}`;

    const deviations = deviationsSheet(db, targets);
    return format === 'csv'
      ? { fileName, contentType: CSV_TYPE, body: streamCsv(deviations) }
      : {
          fileName,
          contentType: XLSX_TYPE,
          body: streamWorkbook([targetsSheet(job, targets), deviations], { timeZone }),
        };
  },
});
