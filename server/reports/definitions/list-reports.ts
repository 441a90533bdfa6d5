import { sql } from 'kysely';
import { z } from 'zod';
import { defineUseCase } from '@/server/access/use-case';
import { pageOf, paginate, sortedPageFields } from '@/server/paging';
import { flag, guid } from '@/server/schemas';
import { matchesWords, searchText } from '@/server/text-search';
import { needsAttention, selectRuns } from '../runs/run-queries';
import { describeReports } from './describe-reports';
import { selectReports } from './report-queries';
import { reportSchema } from './schemas';

const byCustomer = sql`coalesce(lower(customer.name), '')`;
const byName = sql`lower(reports.name)`;

const SORT_KEYS = {
  customer: [byCustomer, byName],
  name: [byName, byCustomer],
  next_run: [sql`coalesce(next_run_day || schedule_time, 'never')`, byCustomer],
};

export const listReports = defineUseCase({
  access: 'viewer',
  input: z.strictObject({
    ...sortedPageFields(['customer', 'name', 'next_run'], 'asc'),
    q: searchText,
    tenant_profile_id: guid.optional().meta({ description: 'The reports on this customer alone.' }),
    schedule_enabled: flag.optional(),
    needs_attention: flag
      .optional()
      .meta({ description: 'Whether a delivery failed, or is unclear, and waits for a person.' }),
  }),
  output: pageOf(reportSchema),
  async run(context, { q, tenant_profile_id, schedule_enabled, needs_attention, sort, ...paging }) {
    const { db, actor } = context;
    let reports = selectReports(db, actor)
      .leftJoin('tenant_profiles as customer', 'customer.id', 'reports.tenant_profile_id')
      .where(matchesWords(q, ['reports.name', 'customer.name', 'reports.schedule_recipients']));
    if (tenant_profile_id) reports = reports.where('reports.tenant_profile_id', '=', tenant_profile_id);
    if (schedule_enabled !== undefined) reports = reports.where('reports.schedule_enabled', '=', schedule_enabled);
    if (needs_attention !== undefined) {
      const failing = selectRuns(db, actor).where(needsAttention).clearSelect().select('run.report_id');
      reports = reports.where('reports.id', needs_attention ? 'in' : 'not in', failing);
    }
    const page = await paginate(reports, [...SORT_KEYS[sort], sql`reports.id`], paging);
    return { ...page, items: await describeReports(context, page.items) };
  },
});
