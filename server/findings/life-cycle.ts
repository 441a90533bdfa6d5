import { hash, randomUUID } from 'node:crypto';
import type { Selectable } from 'kysely';
import type { Findings } from '@/db/schema';
import { RISKS, type Risk } from '../scans/vocabulary';
import type { Failure } from './check';
import type { FindingEvent } from './events';
import type { Resolution } from './vocabulary';

/** What a look at the facts does to one finding. Pure: `reconcile.ts` stores the outcome. */

export type Finding = Selectable<Findings>;

export interface Step {
  finding: Finding;
  events: FindingEvent[];
}

export type Home = Pick<Finding, 'tenant_profile_id' | 'source' | 'check_id' | 'fact_set_id' | 'place' | 'place_title'>;

export type Sighting = Failure & { severity: Risk };

export const NOT_ACCEPTED = { accepted_by: null, accepted_reason: null, accepted_until: null };
const OPEN = { state: 'open', resolved_at: null, resolution: null, ...NOT_ACCEPTED } as const;

const isWorse = (severity: Risk, than: Risk) => RISKS.indexOf(severity) < RISKS.indexOf(than);

function described(home: Home, { key, subject, summary, detail = {} }: Failure) {
  const digest = hash('sha1', JSON.stringify([subject, summary, detail, home.place, home.place_title]), 'base64');
  return { ...home, key, subject, summary, detail, digest };
}

export function firstSeen(home: Home, sighting: Sighting, at: Date): Step {
  const finding = {
    id: randomUUID(),
    ...described(home, sighting),
    ...OPEN,
    severity: sighting.severity,
    rechecked: !sighting.stale,
    first_seen_at: at,
    opened_at: at,
  };
  return { finding, events: [{ findingId: finding.id, kind: 'opened', after: finding }] };
}

/** Undefined when nothing about it has changed. */
export function seenAgain(before: Finding, home: Home, sighting: Sighting, at: Date): Step | undefined {
  const findingId = before.id;
  const description = described(home, sighting);
  if (before.state === 'resolved') {
    const { severity, stale } = sighting;
    const after = { ...before, ...description, ...OPEN, severity, rechecked: !stale, opened_at: at };
    return { finding: after, events: [{ findingId, kind: 'reopened', before, after }] };
  }

  const heldUp = Boolean(sighting.atLeast) && isWorse(before.severity, sighting.severity);
  const severity = heldUp ? before.severity : sighting.severity;
  const rechecked = !sighting.stale && !heldUp;
  if (description.digest === before.digest && severity === before.severity && rechecked === before.rechecked)
    return undefined;

  const after = { ...before, ...description, severity, rechecked, ...(isWorse(severity, before.severity) && OPEN) };
  const events: FindingEvent[] = [];
  if (after.subject !== before.subject)
    events.push({ findingId, kind: 'moved', before, after: before, text: before.subject });
  if (severity !== before.severity) events.push({ findingId, kind: 'severity_changed', before, after });
  return { finding: after, events };
}

/** For an unresolved finding that is not among the failures. */
export function notSeen(before: Finding, why: Resolution | 'unread', at: Date): Step | undefined {
  if (why === 'unread') return before.rechecked ? { finding: { ...before, rechecked: false }, events: [] } : undefined;
  const after: Finding = {
    ...before,
    ...NOT_ACCEPTED,
    state: 'resolved',
    resolution: why,
    resolved_at: at,
    rechecked: true,
  };
  return { finding: after, events: [{ findingId: before.id, kind: 'resolved', before, after, resolution: why }] };
}
