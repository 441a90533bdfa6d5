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

/** The widest filters are the dearest to count, and the tallies already hold their answers. */
export function countFindings(context: Context, filters: FindingFilters, timeZone: string) {
  const { tenant_profile_id, source, severity, state, ...narrower } = filters;
  const isTallied = (state === 'open' || state === 'accepted') && Object.values(narrower).every(isUnset);
  if (!isTallied) return filterFindings(context, filters, timeZone).select(bySeverity()).executeTakeFirstOrThrow();

  let tallies = context.db.selectFrom('finding_tallies').where(visibleTo(context.actor, 'tenant_profile_id'));
  if (tenant_profile_id) tallies = tallies.where('tenant_profile_id', '=', tenant_profile_id);
  if (source) tallies = tallies.where('source', 'in', source);
  if (severity) tallies = tallies.where('severity', 'in', severity);
  return tallies.select(bySeverity(sql.ref(`${state}_change`))).executeTakeFirstOrThrow();
}

const isUnset = (value: unknown) => value === undefined || value === '';
