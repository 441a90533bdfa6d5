import { sql } from 'kysely';
import { z } from 'zod';
import type { Database } from '@/db/connect';
import { defineUseCase } from '@/server/access/use-case';
import { pageOf, pageOfArray, sortedPageFields } from '@/server/paging';
import { count } from '@/server/schemas';
import { type Comparison, resolveComparison } from './comparison';
import { findChanges, matching, sortChanges } from './find-changes';
import { changeFilters, changeSchema, sideSchema } from './schemas';
import { CHANGE_KINDS, type ChangeKind } from './vocabulary';

export const listChanges = defineUseCase({
  access: 'viewer',
  input: changeFilters.extend(sortedPageFields(['seen_at', 'risk', 'place'], 'desc')),
  output: pageOf(changeSchema).extend({
    from: sideSchema,
    to: sideSchema,
    compared: z.boolean().meta({ description: 'False if no site was read in between, so that nothing could show.' }),
    counts: z.record(z.enum(CHANGE_KINDS), count).meta({ description: 'Under all filters but that of the kind.' }),
  }),
  async run(context, { kind, sort, order, ...input }) {
    const comparison = await resolveComparison(context, input);
    const [all, compared] = await Promise.all([
      findChanges(context.db, comparison),
      wasAnythingRead(context.db, comparison),
    ]);
    const changes = all.filter(matching(input));
    const counts = Object.fromEntries(CHANGE_KINDS.map((each) => [each, 0])) as Record<ChangeKind, number>;
    for (const change of changes) counts[change.kind]++;
    const page = pageOfArray(sortChanges(changes.filter(matching({ kind })), sort, order), input);
    return { ...page, from: comparison.from, to: comparison.to, compared: compared || all.length > 0, counts };
  },
});

async function wasAnythingRead(db: Database, { customer, from, to, siteKey }: Comparison) {
  const read = await db
    .selectFrom('scan_jobs as job')
    .innerJoin('scan_targets as target', 'target.job_id', 'job.id')
    .select('job.id')
    .where('job.tenant_profile_id', '=', customer.id)
    .where('job.finished_at', '>', from.endedAt)
    .where('job.created_at', '<=', to.at)
    .where('target.fact_set_id', 'is not', null)
    .$if(siteKey !== undefined, (query) => query.where(sql`lower(target.address)`, '=', sql`lower(${siteKey})`))
    .limit(1)
    .executeTakeFirst();
  return read !== undefined;
}
