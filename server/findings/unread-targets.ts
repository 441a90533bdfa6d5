import { sql } from 'kysely';
import { visibleTo } from '../access/actor';
import type { Context } from '../access/use-case';
import { UNREAD_STATUSES } from '../scans/vocabulary';
import type { FindingFilters } from './finding-filters';

/** What Clearview has tried to read of the customers and sites that a filter is about. */
export function coverageWithin({ db, actor }: Context, { tenant_profile_id, source, site }: FindingFilters) {
  let targets = db.selectFrom('coverage').where(visibleTo(actor, 'coverage.tenant_profile_id'));
  if (tenant_profile_id) targets = targets.where('coverage.tenant_profile_id', '=', tenant_profile_id);
  if (source) targets = targets.where('source', 'in', source);
  if (site) targets = targets.where(sql<boolean>`lower(address) = lower(${site.replace(/\/$/, '')})`);
  return targets;
}

/** Where there may be findings that nobody has seen. */
export const unreadWithin = (context: Context, filters: FindingFilters) =>
  coverageWithin(context, filters).where('status', 'in', UNREAD_STATUSES);
