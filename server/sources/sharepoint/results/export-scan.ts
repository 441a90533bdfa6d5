import { defineUseCase } from '@/server/access/use-case';
import { invalidField } from '@/server/errors';
import { findJob, selectTargets } from '@/server/scans/job-queries';
import { byId, download } from '@/server/schemas';
import { downloadSheets, exportFormat } from '@/server/spreadsheets/download-sheets';
import { siteFilter } from './deviation-queries';
import { deviationsSheet, targetsSheet } from './export-sheets';

export const exportScan = defineUseCase({
  access: 'viewer',
  input: byId.extend({ format: exportFormat, site_url: siteFilter }),
  output: download,
  async run(context, { id, format, site_url }) {
    const { db } = context;
    const job = await findJob(context, id);
    const all = selectTargets(db, id).orderBy('key');
    const targets = await (site_url ? all.where('key', '=', site_url) : all).execute();
    if (site_url && targets.length === 0)
      throw invalidField('site_url', 'This site is not one of the targets of this scan.');

    const site = site_url && (targets[0]?.title ?? targets[0]?.address);
    const whole = job.planned_at && targets.every(({ status }) => status === 'completed' || status === 'skipped');
    const deviations = deviationsSheet(db, targets);
    return downloadSheets(context, {
      format,
      name: [job.tenant_name, site, job.selected_sites_only && 'selected sites'],
      days: [job.created_at],
      incomplete: !whole,
      sheets: [targetsSheet(job, targets), deviations],
      csvSheet: deviations,
    });
  },
});
