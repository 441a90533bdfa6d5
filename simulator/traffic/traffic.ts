import type { Behaviour } from '../tenant-file';
import { Quota } from './quota';

export type MeteredService = 'sharepoint' | 'graph';

export interface Stats extends Record<MeteredService, { requests: number; operations: number }> {
  units: number;
  refused: number;
  early: number;
}

export interface Throttle {
  status: 429 | 503;
  retryAfterSeconds: number;
}

/** Time for a client to hear of a Retry-After before its requests count as early. */
const GRACE_MS = 1000;

/** One tenant's counters and limits, shared by SharePoint and Graph as the real budget is. */
export class Traffic {
  readonly stats: Stats = {
    sharepoint: { requests: 0, operations: 0 },
    graph: { requests: 0, operations: 0 },
    units: 0,
    refused: 0,
    early: 0,
  };
  #behaviour: Behaviour = {};
  #operationsSinceLoad = 0;
  #pauses: { from: number; until: number }[] = [];
  readonly #units = new Quota();
  readonly #sharingCalls = new Quota();
  readonly #tokenUses = new Map<string, number>();

  /** `failEvery` counts from here, so that a test can tell which operation will fail. */
  behaveAs(behaviour: Behaviour): void {
    this.#behaviour = behaviour;
    this.#operationsSinceLoad = 0;
  }

  countRequest(service: MeteredService): void {
    const now = Date.now();
    this.stats[service].requests++;
    this.#pauses = this.#pauses.filter(({ until }) => now < until);
    if (this.#pauses.some(({ from }) => now > from)) this.stats.early++;
  }

  /** Counts a use of the token, and says whether it has now been used too often. */
  wearsOut(tokenId: string): boolean {
    const limit = this.#behaviour.tokenUses;
    if (limit === undefined) return false;
    const uses = (this.#tokenUses.get(tokenId) ?? 0) + 1;
    this.#tokenUses.set(tokenId, uses);
    return uses > limit;
  }

  /** Counts an operation, and says how it is turned away if it is. */
  admitOperation(service: MeteredService): Throttle | undefined {
    const { unitsPerMinute, failEvery } = this.#behaviour;
    this.stats[service].operations++;
    const nth = ++this.#operationsSinceLoad;

    const refused = this.#refusalBy(this.#units, unitsPerMinute);
    if (refused || failEvery === undefined || nth % failEvery !== 0) return refused;
    return { status: (nth / failEvery) % 2 === 1 ? 429 : 503, retryAfterSeconds: 1 };
  }

  admitSharingCall(): Throttle | undefined {
    const { sharingCallsPerFiveMinutes: limit, quotaWindowSeconds = 300 } = this.#behaviour;
    const refused = this.#refusalBy(this.#sharingCalls, limit);
    if (limit !== undefined && !refused) this.#sharingCalls.spend(1, quotaWindowSeconds);
    return refused;
  }

  get isOutOfUnits(): boolean {
    return this.#units.secondsToWait(this.#behaviour.unitsPerMinute) > 0;
  }

  charge(units: number): void {
    const { unitsPerMinute, quotaWindowSeconds = 60 } = this.#behaviour;
    this.stats.units += units;
    if (unitsPerMinute !== undefined) this.#units.spend(units, quotaWindowSeconds);
  }

  /** Notes a Retry-After for the whole tenant, in a reply that leaves after the given delay. */
  expectPause(seconds: number, delayMs: number): void {
    const now = Date.now();
    this.#pauses.push({ from: now + delayMs + GRACE_MS, until: now + seconds * 1000 });
  }

  #refusalBy(quota: Quota, limit: number | undefined): Throttle | undefined {
    const retryAfterSeconds = quota.secondsToWait(limit);
    if (retryAfterSeconds === 0) return undefined;
    this.stats.refused++;
    return { status: 429, retryAfterSeconds };
  }
}
