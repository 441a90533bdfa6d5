import { sql } from 'kysely';
import { z } from 'zod';
import { visibleTo } from '../access/actor';
import { defineUseCase } from '../access/use-case';
import { pageOf, paginate, sortedPageFields } from '../paging';
import { guid, someOf } from '../schemas';
import { describeJobs } from './job-queries';
import { jobSchema } from './schemas';
import { JOB_STATUSES } from './vocabulary';

const SORT_KEYS = { created_at: [], tenant_name: [sql`lower(tenant_name)`], status: [sql`status`] };

export const listJobs = defineUseCase({
  access: 'viewer',
  input: z.strictObject({
    tenant_profile_id: guid.optional(),
    status: someOf(JOB_STATUSES).optional(),
    ...sortedPageFields(['created_at', 'tenant_name', 'status'], 'desc'),
  }),
  output: pageOf(jobSchema),
  async run({ db, actor }, { tenant_profile_id, status, sort, ...request }) {
    let jobs = db.selectFrom('scan_jobs').select('id').where(visibleTo(actor, 'tenant_profile_id'));
    if (tenant_profile_id) jobs = jobs.where('tenant_profile_id', '=', tenant_profile_id);
    if (status) jobs = jobs.where('status', 'in', status);
    const page = await paginate(jobs, [...SORT_KEYS[sort], sql`created_at`, sql`id`], request);
    return {
      ...page,
      items: await describeJobs(
        db,
        page.items.map((job) => job.id),
      ),
    };
  },
});
