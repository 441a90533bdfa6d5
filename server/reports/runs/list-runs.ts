import { sql } from 'kysely';
import { z } from 'zod';
import { defineUseCase } from '@/server/access/use-case';
import { pageFields, pageOf, paginate } from '@/server/paging';
import { flag, guid, someOf } from '@/server/schemas';
import { RUN_STATUSES } from '../vocabulary';
import { describeRun, needsAttention, runStatus, selectRuns } from './run-queries';
import { runSchema } from './schemas';

/** Newest first, without previews. */
export const listReportRuns = defineUseCase({
  access: 'viewer',
  input: z.strictObject({
    ...pageFields,
    report_id: guid.optional(),
    tenant_profile_id: guid.optional().meta({ description: 'Of the reports on this customer alone.' }),
    status: someOf(RUN_STATUSES).optional(),
    needs_attention: flag.optional(),
  }),
  output: pageOf(runSchema),
  async run({ db, actor }, { report_id, tenant_profile_id, status, needs_attention, ...paging }) {
    let runs = selectRuns(db, actor).where('run.trigger', '<>', 'preview');
    if (report_id) runs = runs.where('run.report_id', '=', report_id);
    if (tenant_profile_id) runs = runs.where('reports.tenant_profile_id', '=', tenant_profile_id);
    if (status) runs = runs.where(runStatus, 'in', status);
    if (needs_attention !== undefined) runs = runs.where(needsAttention, '=', needs_attention);
    const page = await paginate(runs, [sql`run.position`], { ...paging, order: 'desc' });
    return { ...page, items: page.items.map(describeRun) };
  },
});
