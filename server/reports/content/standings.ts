import { sql } from 'kysely';
import type { Database } from '@/db/connect';
import { type EventKind, FIXED_RESOLUTIONS, type FindingState, type Resolution } from '@/server/findings/vocabulary';
import type { Risk } from '@/server/scans/vocabulary';
import type { ReportSpec } from '../report-spec';

/** How findings stood just before `asOf`, by their events. Today's columns say nothing about then. */

export interface Standing {
  finding_id: string;
  tenant_profile_id: string;
  state: FindingState;
  severity: Risk;
  resolution: Resolution | null;
  /** Of the event that brought it into this state and severity. */
  changed_at: Date;
  opened_at: Date;
  /** The id of the event that last opened it. It gives findings an order that nothing later can change. */
  opening: string;
  /** The id of the event that last accepted it. */
  acceptance: string | null;
  times_opened: number;
  times_fixed: number;
}

const OPENING: EventKind[] = ['opened', 'reopened'];
const CHANGING: EventKind[] = [
  ...OPENING,
  'resolved',
  'severity_changed',
  'accepted',
  'acceptance_withdrawn',
  'acceptance_expired',
];

const list = (words: readonly string[]) => sql.join(words.map(sql.lit));

/** Conditions on a row of `finding_events`. */
export const opens = sql<boolean>`kind in (${list(OPENING)})`;
export const fixes = sql<boolean>`resolution in (${list(FIXED_RESOLUTIONS)})`;

export const customerIds = ({ customers }: ReportSpec) => customers.map(({ id }) => id);

export const ofCustomers = (spec: ReportSpec) => sql<boolean>`tenant_profile_id = any(${customerIds(spec)}::uuid[])`;

/** Every finding that was open or accepted then, or that was resolved in the period. */
export const standings = (spec: ReportSpec) => sql<Standing>`(
  select * from (
    select finding_id, tenant_profile_id, state, severity, resolution, at as changed_at,
      id = max(id) over life as is_latest,
      max(at) filter (where ${opens}) over life as opened_at,
      max(id) filter (where ${opens}) over life as opening,
      max(id) filter (where kind = 'accepted') over life as acceptance,
      (count(*) filter (where ${opens} and at >= ${spec.period.start}) over life)::integer as times_opened,
      (count(*) filter (where ${fixes} and at >= ${spec.period.start}) over life)::integer as times_fixed
    from finding_events
    where ${ofCustomers(spec)} and at < ${spec.asOf} and kind in (${list(CHANGING)})
    window life as (partition by finding_id)
  ) as event
  where is_latest and (state <> 'resolved' or changed_at >= ${spec.period.start})
)`;

export const selectStandings = (db: Database, spec: ReportSpec) =>
  db.selectFrom(standings(spec).as('standing')).selectAll();
