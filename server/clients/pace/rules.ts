import { sum } from '@/server/collections';

/**
 * How fast a tenant may be called. Microsoft publishes no costs for SharePoint's REST API, so there is no limit
 * until the tenant refuses a call; what it served before refusing then becomes the allowance.
 */

/** What one operation is thought to cost. */
export interface Cost {
  units: number;
  sharing?: boolean;
}

export const LANE_NAMES = ['all', 'sharing'] as const;
export type LaneName = (typeof LANE_NAMES)[number];

/** Times are milliseconds on the database's clock. */
export interface Lane {
  waitUntil: number;
  windowStartedAt: number;
  used: number;
  previouslyUsed: number;
  allowance: number | null;
  refusedAt: number;
}

export type Lanes = Record<LaneName, Lane>;

const MINUTE = 60_000;
const WINDOW_MS = { all: MINUTE, sharing: 5 * MINUTE };
const SHARING_CALLS_PER_WINDOW = 300;
// Half of the smallest quota that Microsoft publishes.
const LEAST_UNITS_PER_WINDOW = 625;
// A shorter Retry-After is a hiccup: it is waited out, but says nothing about a quota.
const QUOTA_WAIT_MS = 5000;
const FORGET_AFTER_MS = 30 * MINUTE;
const GROWTH = 1.03;

const costIn = (name: LaneName, { units, sharing }: Cost) => (name === 'all' ? units : Number(sharing === true));

function atTime(name: LaneName, lane: Lane, now: number): Lane {
  const age = now - lane.windowStartedAt;
  if (age < WINDOW_MS[name]) return { ...lane };
  let { allowance } = lane;
  if (now - lane.refusedAt > FORGET_AFTER_MS) allowance = null;
  // The quota may have been shared with others who have since gone quiet, so keep feeling for more.
  else if (allowance !== null && name === 'all') allowance = Math.round(allowance * GROWTH);
  const previouslyUsed = age < 2 * WINDOW_MS[name] ? lane.used : 0;
  return { ...lane, allowance, windowStartedAt: now, used: 0, previouslyUsed };
}

const lanesAt = (lanes: Lanes, now: number): Lanes => ({
  all: atTime('all', lanes.all, now),
  sharing: atTime('sharing', lanes.sharing, now),
});

/** How many of the operations, from the first, may go now. If none, when to ask again. */
export function admit(before: Lanes, costs: Cost[], now: number) {
  const lanes = lanesAt(before, now);
  if (lanes.all.waitUntil > now) return { lanes, admitted: 0, waitMs: lanes.all.waitUntil - now };

  let admitted = 0;
  for (const cost of costs) {
    const full = LANE_NAMES.find((name) => {
      const { used, allowance } = lanes[name];
      return allowance !== null && used > 0 && used + costIn(name, cost) > allowance;
    });
    if (full) return { lanes, admitted, waitMs: lanes[full].windowStartedAt + WINDOW_MS[full] - now };
    for (const name of LANE_NAMES) lanes[name].used += costIn(name, cost);
    admitted++;
  }
  return { lanes, admitted, waitMs: 0 };
}

/** The whole tenant waits, whichever call was refused. */
export function refuse(before: Lanes, refused: Cost[], waitMs: number, now: number): Lanes {
  const { all, sharing } = lanesAt(before, now);
  const waitUntil = Math.max(all.waitUntil, now + waitMs);
  const served = Math.max(0, all.used - sum(refused.map(({ units }) => units)));
  if (waitMs < QUOTA_WAIT_MS) return { all: { ...all, waitUntil, used: served }, sharing };

  const restart = { windowStartedAt: waitUntil, used: 0, previouslyUsed: 0, refusedAt: now };
  // After only a few sharing calls, it was the tenant's quota that refused this one, not the limit on sharing calls.
  const manySharingCalls = sharing.used + sharing.previouslyUsed >= SHARING_CALLS_PER_WINDOW;
  const limitedSharing =
    manySharingCalls && refused.some((cost) => cost.sharing)
      ? { ...sharing, ...restart, allowance: SHARING_CALLS_PER_WINDOW }
      : sharing;
  // Calls that were under way together are refused together: each only corrects what the first one learned.
  const alreadyLearned = all.windowStartedAt > now && all.allowance !== null;
  const learned = alreadyLearned
    ? Number(all.allowance) - sum(refused.map(({ units }) => units))
    : Math.max(served, all.allowance === null ? all.previouslyUsed : all.allowance / 2);
  const allowance = Math.max(LEAST_UNITS_PER_WINDOW, Math.round(learned));
  return { all: { ...all, ...restart, waitUntil, allowance }, sharing: limitedSharing };
}
