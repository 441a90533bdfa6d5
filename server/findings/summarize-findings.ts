import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { sum } from '../collections';
import { count } from '../schemas';
import { getSettings } from '../settings/get-settings';
import { countFindings } from './count-findings';
import { findingFilters } from './finding-filters';
import { severityCounts } from './schemas';
import { coverageWithin, unreadWithin } from './unread-targets';

export const summarizeFindings = defineUseCase({
  access: 'viewer',
  input: findingFilters,
  output: z.object({
    counts: severityCounts,
    not_rechecked: count,
    unread_targets: count.meta({ description: 'Sites and other targets that their latest scan could not read whole.' }),
    anything_read: z.boolean().meta({ description: 'While this is false, a count of zero says nothing.' }),
  }),
  async run(context, filters) {
    const { time_zone } = await getSettings(context, {});
    const [counts, notRechecked, unread, read] = await Promise.all([
      countFindings(context, filters, time_zone),
      filters.rechecked ? {} : countFindings(context, { ...filters, rechecked: false }, time_zone),
      unreadWithin(context, filters)
        .select(({ fn }) => fn.countAll().as('count'))
        .executeTakeFirstOrThrow(),
      coverageWithin(context, filters).select('key').where('fact_set_id', 'is not', null).limit(1).executeTakeFirst(),
    ]);
    return {
      counts,
      not_rechecked: sum(Object.values<number>(notRechecked)),
      unread_targets: Number(unread.count),
      anything_read: read !== undefined,
    };
  },
});
