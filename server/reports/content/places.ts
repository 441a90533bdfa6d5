import { sql } from 'kysely';
import type { Database } from '@/db/connect';
import { coverageAt, outdatedBefore } from '@/server/coverage/past-coverage';
import type { SiteState } from '@/server/dashboard/vocabulary';
import type { ReportSpec } from '../report-spec';
import type { Words } from '../words';
import { wordPartial, wordReason } from './reason-wording';
import { customerIds } from './standings';

/** Each target that the customers had just before `asOf`, in the state that the dashboard showed for it then. */
export function selectPlaces(db: Database, spec: ReportSpec) {
  const ids = customerIds(spec);
  const state = sql<SiteState>`case
    when status in ('skipped', 'partial') then status::text
    when status <> 'completed' then 'unread'
    when tried_at < ${outdatedBefore(spec.asOf)} then 'outdated'
    else 'whole'
  end`;
  const places = db.selectFrom(coverageAt(ids, spec.asOf).as('target')).selectAll().select(state.as('state'));
  return db.selectFrom(places.as('place'));
}

/** By customer, and then by address. */
export const listPlaces = (db: Database, spec: ReportSpec) =>
  selectPlaces(db, spec)
    .innerJoin(
      sql<{ id: string; position: number }>`(
        select * from unnest(${customerIds(spec)}::uuid[]) with ordinality as customer (id, position)
      )`.as('customer'),
      'customer.id',
      'place.tenant_profile_id',
    )
    .selectAll('place')
    .orderBy('position')
    .orderBy(sql`key collate "C"`)
    .orderBy('source');

export type PlaceRow = Awaited<ReturnType<ReturnType<typeof listPlaces>['execute']>>[number];

/** Why a place was not read whole. */
export function reasonOf({ state, source, message, tried_at }: PlaceRow, words: Words) {
  if (state === 'outdated') return words.t('content.reasons.outdated', { date: words.date(tried_at) });
  if (!message) return words.t('content.reasons.unknown');
  return state === 'partial' ? wordPartial(message, words, source) : wordReason(message, words, source);
}
