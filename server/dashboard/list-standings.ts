import { type NotNull, sql } from 'kysely';
import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { pageOf, paginate, sortedPageFields } from '../paging';
import { someOf } from '../schemas';
import { matchesWords, searchText } from '../text-search';
import { severityRank, total, totalBySeverity } from './aggregates';
import { periodOf } from './period';
import { periodDays, standingSchema } from './schemas';
import { selectSights } from './sights';
import { BLIND_SIGHTS, SIGHTS } from './vocabulary';

/** What cannot be seen may hold anything, so only a finding that is known to be critical outranks it. */
const worstFirst = [
  severityRank('open', ['critical']),
  sql`sight in (${sql.join(BLIND_SIGHTS.map(sql.lit))})`,
  severityRank('open', ['high']),
  sql`sight <> 'whole'`,
  severityRank('open', ['medium', 'low']),
  sql`selected_sites_only`,
];

const SORT_KEYS = {
  severity: worstFirst,
  name: [],
  opened: [sql`opened`],
  fixed: [sql`fixed`],
  last_read_at: [sql`coalesce(last_read_at, '-infinity')`],
};

export const listStandings = defineUseCase({
  access: 'viewer',
  input: z.strictObject({
    days: periodDays,
    q: searchText,
    sight: someOf(SIGHTS).optional(),
    ...sortedPageFields(['severity', 'name', 'opened', 'fixed', 'last_read_at'], 'desc'),
  }),
  output: pageOf(standingSchema),
  async run(context, { days, q, sight, sort, ...request }) {
    const { since } = await periodOf(context, days);
    const inPeriod = (column: string) => total(sql.ref(column), sql`at >= ${since}`);
    const standings = context.db
      .selectFrom(selectSights(context).as('customer'))
      .leftJoinLateral(
        (eb) =>
          eb
            .selectFrom('finding_tallies')
            .select(totalBySeverity(sql.ref('open_change')).as('open'))
            .select([inPeriod('opened').as('opened'), inPeriod('fixed').as('fixed')])
            .select(inPeriod('swallowed').as('swallowed'))
            .whereRef('tenant_profile_id', '=', 'customer.id')
            .as('tally'),
        (join) => join.onTrue(),
      )
      .selectAll()
      .$narrowType<{ open: NotNull; opened: NotNull; fixed: NotNull; swallowed: NotNull }>()
      .where(matchesWords(q, ['name']))
      .$if(sight !== undefined, (query) => query.where('sight', 'in', sight ?? []));
    return paginate(standings, [...SORT_KEYS[sort], sql`lower(name)`, sql`id`], request);
  },
});
