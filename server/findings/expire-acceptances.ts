import type { Database } from '@/db/connect';
import { now } from '../clock';
import { lockFindings } from './events';
import { NOT_ACCEPTED, type Step } from './life-cycle';
import { storeSteps } from './reconcile';

/** An accepted finding opens again at its end date. */
export async function expireAcceptances(db: Database) {
  const due = (within: Database) =>
    within.selectFrom('findings').where('state', '=', 'accepted').where('accepted_until', '<=', now());

  for (const { tenant_profile_id } of await due(db).select('tenant_profile_id').distinct().execute()) {
    await db.transaction().execute(async (trx) => {
      await lockFindings(trx, [tenant_profile_id]);
      const findings = await due(trx).selectAll().where('tenant_profile_id', '=', tenant_profile_id).execute();
      const steps = findings.map((before): Step => {
        const after = { ...before, ...NOT_ACCEPTED, state: 'open' as const };
        return { finding: after, events: [{ findingId: before.id, kind: 'acceptance_expired', before, after }] };
      });
      await storeSteps(trx, steps);
    });
  }
}
