import { sql } from 'kysely';
import { visibleTo } from '../access/actor';
import type { Context } from '../access/use-case';
import { notFound } from '../errors';
import { type FixAction, type FixStatus, ITEM_STATES, type ItemState, UNSUCCESSFUL_STATES } from './vocabulary';

type Counts = Record<ItemState, number>;

const counts = sql<Counts>`json_build_object(${sql.raw(
  ITEM_STATES.map((state) => `'${state}', count(*) filter (where state = '${state}')`).join(', '),
)})`;

function statusOf(counts: Counts): FixStatus {
  if (counts.queued + counts.writing > 0) return 'running';
  if (counts.verifying > 0) return 'verifying';
  if (UNSUCCESSFUL_STATES.some((state) => counts[state] > 0)) {
    const tookEffect = counts.fixed + counts.swallowed + counts.incomplete + counts.unverified > 0;
    return tookEffect ? 'completed_with_errors' : 'failed';
  }
  return counts.cancelled > 0 ? 'cancelled' : 'completed';
}

/** In the order of `ids`, each added up from the items that the actor may see. */
export async function describeFixes({ db, actor }: Context, ids: string[]) {
  const fixes = await db
    .selectFrom('fixes as fix')
    .innerJoin('fix_items as item', 'item.fix_id', 'fix.id')
    .innerJoin('tenant_profiles as profile', 'profile.id', 'item.tenant_profile_id')
    .select([
      'fix.id',
      'fix.actor_name as requested_by',
      'fix.created_at',
      counts.as('counts'),
      sql<number>`count(*)::integer`.as('item_count'),
      sql<Date | null>`case when every(finished_at is not null) then max(finished_at) end`.as('finished_at'),
      sql<string>`(array_agg(subject order by state = 'skipped', position))[1]`.as('first_subject'),
      sql<FixAction[]>`coalesce(array_agg(distinct action) filter (where state <> 'skipped'), '{}')`.as('actions'),
      sql<string[]>`array_agg(distinct profile.name)`.as('tenant_names'),
    ])
    .where((eb) => eb('fix.id', '=', eb.fn.any(eb.val(ids))))
    .where(visibleTo(actor, 'item.tenant_profile_id'))
    .groupBy('fix.id')
    .execute();
  return fixes
    .map((fix) => ({ ...fix, status: statusOf(fix.counts) }))
    .sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
}

export async function describeFix(context: Context, id: string) {
  const [fix] = await describeFixes(context, [id]);
  if (!fix) throw notFound('fix');
  return fix;
}
