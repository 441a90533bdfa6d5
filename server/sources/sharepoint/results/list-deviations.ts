import { sql } from 'kysely';
import { defineUseCase } from '@/server/access/use-case';
import { pageOf, paginate, sortedPageFields } from '@/server/paging';
import { findJob } from '@/server/scans/job-queries';
import { RISKS } from '@/server/scans/vocabulary';
import { byId, someOf } from '@/server/schemas';
import { matchesWords, searchText } from '@/server/text-search';
import { OBJECT_TYPES } from '../vocabulary';
import { DEVIATION_ORDER, describeDeviation, selectDeviations, siteFilter } from './deviation-queries';
import { deviationSchema } from './schemas';

const SORT_KEYS = {
  object_url: [],
  risk: [sql`array_position('{critical,high,medium,low}'::risk[], risk)`],
  object_type: [sql`object_type`],
  principal: [sql`lower(principal_name)`],
  role_name: [sql`lower(role_name)`],
};

const SEARCHED = ['object_url', 'principal_name', 'principal_login', 'principal.email', 'role_name'];

export const listDeviations = defineUseCase({
  access: 'viewer',
  input: byId.extend({
    site_url: siteFilter,
    risk: someOf(RISKS).optional(),
    object_type: someOf(OBJECT_TYPES).optional(),
    q: searchText,
    // Ascending by risk is worst first.
    ...sortedPageFields(['object_url', 'risk', 'object_type', 'principal', 'role_name'], 'asc'),
  }),
  output: pageOf(deviationSchema),
  async run(context, { id, site_url, risk, object_type, q, sort, ...request }) {
    await findJob(context, id);
    let deviations = selectDeviations(context.db, id).where(matchesWords(q, SEARCHED));
    if (site_url) deviations = deviations.where('target.key', '=', site_url);
    if (risk) deviations = deviations.where('risk', 'in', risk);
    if (object_type) deviations = deviations.where('object_type', 'in', object_type);
    const page = await paginate(deviations, [...SORT_KEYS[sort], ...DEVIATION_ORDER], request);
    return { ...page, items: page.items.map(describeDeviation) };
  },
});
