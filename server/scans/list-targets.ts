import { sql } from 'kysely';
import { defineUseCase } from '../access/use-case';
import { pageOf, paginate, sortedPageFields } from '../paging';
import { byId, someOf } from '../schemas';
import { matchesWords, searchText } from '../text-search';
import { describeTarget, findJob, selectTargets } from './job-queries';
import { targetSchema } from './schemas';
import { TARGET_STATUSES } from './vocabulary';

const NEEDS_ATTENTION_FIRST = sql`array_position(
  '{running,failed,partial,queued,cancelled,completed,skipped}'::target_status[], status
)`;

const SORT_KEYS = {
  site_url: [],
  status: [NEEDS_ATTENTION_FIRST],
  attempts: [sql`attempts`],
  missed_count: [sql`missed_count`],
  risk: [sql`critical_count`, sql`high_count`, sql`medium_count`, sql`low_count`],
  started_at: [sql`coalesce(started_at, 'infinity')`],
};

export const listTargets = defineUseCase({
  access: 'viewer',
  input: byId.extend({
    status: someOf(TARGET_STATUSES).optional(),
    q: searchText,
    ...sortedPageFields(['site_url', 'status', 'attempts', 'risk', 'started_at', 'missed_count'], 'asc'),
  }),
  output: pageOf(targetSchema),
  async run(context, { id, status, q, sort, ...request }) {
    await findJob(context, id);
    let targets = selectTargets(context.db, id).where(matchesWords(q, ['address', 'title', 'message']));
    if (status) targets = targets.where('status', 'in', status);
    const page = await paginate(targets, [...SORT_KEYS[sort], sql`key`, sql`id`], request);
    return { ...page, items: page.items.map(describeTarget) };
  },
});
