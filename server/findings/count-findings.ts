import { type Expression, sql } from 'kysely';
import { visibleTo } from '../access/actor';
import type { Context } from '../access/use-case';
import type { Risk } from '../scans/vocabulary';
import { type FindingFilters, filterFindings } from './finding-filters';

/** A column for each severity, which adds up `amount`. */
export function bySeverity(amount: Expression<number> = sql`1`) {
  const column = <Severity extends Risk>(severity: Severity) =>
    sql<number>`coalesce(sum(${amount}) filter (where severity = ${sql.lit(severity)}), 0)::integer`.as(severity);
  return [column('critical'), column('high'), column('medium'), column('low')] as const;
}

/**
 * The widest filters are the dearest to count, and the tallies already hold their answers. Undefined for a filter that
 * the tallies cannot answer.
 */
export function selectTallies({ db, actor }: Context, filters: FindingFilters) {
  const { tenant_profile_id, source, severity, state, ...narrower } = filters;
  if (state !== 'open' && state !== 'accepted') return undefined;
  if (Object.values(narrower).some((value) => value !== undefined && value !== '')) return undefined;

  let tallies = db.selectFrom('finding_tallies as finding').where(visibleTo(actor, 'tenant_profile_id'));
  if (tenant_profile_id) tallies = tallies.where('tenant_profile_id', '=', tenant_profile_id);
  if (source) tallies = tallies.where('source', 'in', source);
  if (severity) tallies = tallies.where('severity', 'in', severity);
  const change = sql.ref<number>(`${state}_change`);
  return tallies.select(bySeverity(change)).having(sql`sum(${change})`, '>', 0);
}

export async function countFindings(context: Context, filters: FindingFilters, timeZone: string) {
  const counts = selectTallies(context, filters) ?? filterFindings(context, filters, timeZone).select(bySeverity());
  return (await counts.executeTakeFirst()) ?? { critical: 0, high: 0, medium: 0, low: 0 };
}
