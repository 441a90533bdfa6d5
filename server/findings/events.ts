import { sql } from 'kysely';
import type { Transaction } from '@/db/connect';
import { noteForAlerts } from '../alerts/note-findings';
import { now } from '../clock';
import { chunks } from '../collections';
import type { Risk } from '../scans/vocabulary';
import { type EventKind, FIXED_RESOLUTIONS, type FindingState, type Resolution } from './vocabulary';

const ROWS_PER_INSERT = 2000;

interface Standing {
  state: FindingState;
  severity: Risk;
}

export interface FindingEvent {
  findingId: string;
  kind: EventKind;
  /** Absent for a new finding. */
  before?: Standing;
  after: Standing;
  resolution?: Resolution;
  text?: string;
  acceptedUntil?: Date;
}

/** Who or what brought the events about. Neither: the passing of time. */
export interface Cause {
  actorName?: string;
  jobId?: string;
}

/**
 * Whatever changes a customer's findings, or a fact set that has findings, takes this lock before it reads them, and
 * after any job's lock.
 */
export async function lockFindings(trx: Transaction, tenantProfileIds: Iterable<string>) {
  for (const id of [...new Set(tenantProfileIds)].sort())
    await sql`select pg_advisory_xact_lock(hashtextextended(${`findings ${id}`}, 0))`.execute(trx);
}

/** Every change of a finding's state or severity must come through here, or the dashboard's counts go wrong. */
export async function recordEvents(trx: Transaction, events: FindingEvent[], { actorName, jobId }: Cause = {}) {
  for (const some of chunks(events, ROWS_PER_INSERT)) {
    const rows = some.map(({ findingId, kind, before, after, resolution, text, acceptedUntil }, position) => ({
      position,
      finding_id: findingId,
      kind,
      state: after.state,
      severity: after.severity,
      previous_state: before?.state,
      previous_severity: before?.severity,
      resolution,
      text,
      accepted_until: acceptedUntil,
    }));
    await sql`
      with moment as (select ${now()}::timestamptz as at), given as (
        select event.*, finding.tenant_profile_id, finding.source
        from jsonb_to_recordset(${JSON.stringify(rows)}::jsonb) as event (
          position integer, finding_id uuid, kind text, state finding_state, severity risk,
          previous_state finding_state, previous_severity risk, resolution resolution, text text,
          accepted_until timestamptz
        )
        join findings as finding on finding.id = event.finding_id
      ), recorded as (
        insert into finding_events (
          finding_id, tenant_profile_id, at, kind, state, severity, previous_state, previous_severity, resolution,
          text, accepted_until, actor_name, job_id
        )
        select finding_id, tenant_profile_id, at, kind, state, severity, previous_state,
          previous_severity, resolution, text, accepted_until, ${actorName ?? null}::text, ${jobId ?? null}::uuid
        from given, moment order by position
      )
      ${tally}`.execute(trx);
    await noteForAlerts(trx, some, jobId);
  }
}

/** Each event takes its finding out of one state and severity, and puts it into another. */
const tally = sql`
  insert into finding_tallies as tally
  select tenant_profile_id, date_bin('15 minutes', moment.at, 'epoch'), source, side.severity,
    coalesce(sum(side.sign) filter (where side.state = 'open'), 0),
    coalesce(sum(side.sign) filter (where side.state = 'accepted'), 0),
    count(*) filter (where side.sign > 0 and kind in ('opened', 'reopened')),
    count(*) filter (where side.sign > 0 and resolution in (${sql.join(FIXED_RESOLUTIONS.map(sql.lit))})),
    count(*) filter (where side.sign > 0 and resolution = 'swallowed')
  from given, moment,
    lateral (values (1, given.state, given.severity), (-1, previous_state, previous_severity)) as side (sign, state, severity)
  where side.state is not null and (given.state, given.severity) is distinct from (previous_state, previous_severity)
  group by 1, 2, 3, 4
  on conflict (tenant_profile_id, at, source, severity) do update set
    open_change = tally.open_change + excluded.open_change,
    accepted_change = tally.accepted_change + excluded.accepted_change,
    opened = tally.opened + excluded.opened,
    fixed = tally.fixed + excluded.fixed,
    swallowed = tally.swallowed + excluded.swallowed`;
