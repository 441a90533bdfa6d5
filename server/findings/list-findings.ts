import { sql } from 'kysely';
import { defineUseCase } from '../access/use-case';
import { sum } from '../collections';
import { pageOf, paginate, sortedPageFields } from '../paging';
import { getSettings } from '../settings/get-settings';
import { countFindings } from './count-findings';
import { filterFindings, findingFilters } from './finding-filters';
import { describeFinding, selectFindings } from './finding-queries';
import { findingSchema } from './schemas';

const SORT_KEYS = {
  severity: [sql`severity`, sql`opened_at`],
  opened_at: [sql`opened_at`],
  resolved_at: [sql`coalesce(resolved_at, '-infinity')`],
  customer: [sql`lower(profile.name)`, sql`lower(subject)`],
  subject: [sql`lower(subject)`],
};

export const listFindings = defineUseCase({
  access: 'viewer',
  // Descending by severity is worst first, and then newest first.
  input: findingFilters.extend(
    sortedPageFields(['severity', 'opened_at', 'resolved_at', 'customer', 'subject'], 'desc'),
  ),
  output: pageOf(findingSchema),
  async run(context, { sort, order, cursor, limit, ...filters }) {
    const { time_zone } = await getSettings(context, {});
    const page = await paginate(
      selectFindings(filterFindings(context, filters, time_zone)),
      [...SORT_KEYS[sort], sql`finding.id`],
      { order, cursor, limit },
      async () => sum(Object.values(await countFindings(context, filters, time_zone))),
    );
    return { ...page, items: page.items.map(describeFinding) };
  },
});
