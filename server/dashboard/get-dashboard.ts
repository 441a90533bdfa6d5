import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { sum } from '../collections';
import { notFound } from '../errors';
import { count, guid, time } from '../schemas';
import { periodOf } from './period';
import { bySeverity, coverageFields, movementFields, newFindingSchema, periodDays, trendDaySchema } from './schemas';
import { selectSights } from './sights';
import { loadTrend } from './trend';
import { SIGHTS, SITE_STATES } from './vocabulary';
import { WORST_NEW_COUNT, worstNewFindings } from './worst-new-findings';

const countEach = <Word extends string>(words: readonly Word[], countOf: (word: Word) => number) =>
  Object.fromEntries(words.map((word) => [word, countOf(word)])) as Record<Word, number>;

const inOrder = (times: (Date | null)[]) => times.filter((at) => at !== null).sort((a, b) => Number(a) - Number(b));

export const getDashboard = defineUseCase({
  access: 'viewer',
  input: z.strictObject({
    days: periodDays,
    tenant_profile_id: guid.optional().meta({ description: 'Absent: all your customers together.' }),
  }),
  output: z.object({
    since: time.meta({ description: 'The start of the period.' }),
    customers: z.record(z.enum(SIGHTS), count).meta({ description: 'By how well Clearview sees them.' }),
    selected_sites_only: count.meta({ description: 'Customers that have opened only some of their sites.' }),
    ...coverageFields,
    open: bySeverity,
    accepted: count,
    ...movementFields,
    opened_by_severity: bySeverity,
    trend: z.array(trendDaySchema),
    worst_new: z.array(newFindingSchema).meta({
      description: `The ${WORST_NEW_COUNT} worst findings that opened in the period and are still open.`,
    }),
  }),
  async run(context, { days, tenant_profile_id }) {
    const all = selectSights(context);
    const [period, customers] = await Promise.all([
      periodOf(context, days),
      (tenant_profile_id ? all.where('profile.id', '=', tenant_profile_id) : all).execute(),
    ]);
    if (tenant_profile_id && customers.length === 0) throw notFound('customer');

    const ids = customers.map(({ id }) => id);
    const [trend, worst_new] = await Promise.all([
      loadTrend(context.db, ids, period),
      worstNewFindings(context.db, ids, period.since),
    ]);
    return {
      since: period.since,
      customers: countEach(SIGHTS, (word) => customers.filter(({ sight }) => sight === word).length),
      selected_sites_only: customers.filter((customer) => customer.selected_sites_only).length,
      sites: countEach(SITE_STATES, (state) => sum(customers.map(({ sites }) => sites[state]))),
      last_read_at: inOrder(customers.map((customer) => customer.last_read_at)).at(-1) ?? null,
      oldest_read_at: inOrder(customers.map((customer) => customer.oldest_read_at)).at(0) ?? null,
      ...trend,
      worst_new,
    };
  },
});
