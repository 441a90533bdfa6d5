import { sql } from 'kysely';
import type { Database } from '@/db/connect';
import { admit, type Cost, LANE_NAMES, type Lane, type LaneName, type Lanes, refuse } from './rules';

export interface Pace {
  admit(costs: Cost[]): Promise<{ admitted: number; waitMs: number }>;
  refuse(costs: Cost[], waitMs: number): Promise<void>;
}

/** A tenant's pace, kept in PostgreSQL so that every worker obeys the same one. */
export function tenantPace(db: Database, tenantId: string): Pace {
  const change = <Result extends { lanes: Lanes }>(decide: (lanes: Lanes, now: number) => Result) =>
    db.transaction().execute(async (trx) => {
      const upsert = trx.insertInto('tenant_paces');
      // The update changes nothing. It locks the rows, and makes existing ones come back too.
      const rows = await upsert
        .values(LANE_NAMES.map((lane) => ({ tenant_id: tenantId, lane, window_started_at: sql<Date>`now()` })))
        .onConflict((conflict) => conflict.columns(['tenant_id', 'lane']).doUpdateSet({ tenant_id: tenantId }))
        .returningAll()
        .returning(sql<Date>`clock_timestamp()`.as('now'))
        .execute();
      const lanes = rows.map((row): [string, Lane] => [
        row.lane,
        {
          waitUntil: Number(row.wait_until),
          windowStartedAt: Number(row.window_started_at),
          used: row.window_used,
          previouslyUsed: row.previous_window_used,
          allowance: row.allowance,
          refusedAt: Number(row.refused_at),
        },
      ]);
      const result = decide(Object.fromEntries(lanes) as Lanes, Number(rows.at(-1)?.now));
      await upsert
        .values(LANE_NAMES.map((name) => toRow(tenantId, name, result.lanes[name])))
        .onConflict((conflict) =>
          conflict.columns(['tenant_id', 'lane']).doUpdateSet(({ ref }) => ({
            wait_until: ref('excluded.wait_until'),
            window_started_at: ref('excluded.window_started_at'),
            window_used: ref('excluded.window_used'),
            previous_window_used: ref('excluded.previous_window_used'),
            allowance: ref('excluded.allowance'),
            refused_at: ref('excluded.refused_at'),
          })),
        )
        .execute();
      return result;
    });

  return {
    admit: (costs) => change((lanes, now) => admit(lanes, costs, now)),
    async refuse(costs, waitMs) {
      await change((lanes, now) => ({ lanes: refuse(lanes, costs, waitMs, now) }));
    },
  };
}

const toRow = (tenantId: string, name: LaneName, lane: Lane) => ({
  tenant_id: tenantId,
  lane: name,
  wait_until: lane.waitUntil ? new Date(lane.waitUntil) : null,
  window_started_at: new Date(lane.windowStartedAt),
  window_used: lane.used,
  previous_window_used: lane.previouslyUsed,
  allowance: lane.allowance,
  refused_at: lane.refusedAt ? new Date(lane.refusedAt) : null,
});
