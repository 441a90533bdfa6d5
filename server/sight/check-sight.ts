import type { Database, Transaction } from '@/db/connect';
import { fromNow, MINUTE_MS, now } from '../clock';
import { examinationsOf } from '../findings/check';
import { type Cause, lockFindings } from '../findings/events';
import { reconcile } from '../findings/reconcile';
import { SIGHT_CHECKS } from './checks';
import { loadSight } from './sight';

const CHECK_EVERY_MS = 5 * MINUTE_MS;

/** Brings the findings about Clearview's own sight of a customer up to date. */
export async function checkSight(trx: Transaction, tenantProfileId: string, cause?: Cause) {
  await lockFindings(trx, [tenantProfileId]);
  const area = { tenant_profile_id: tenantProfileId, fact_set_id: null, place: null, place_title: null };
  await reconcile(trx, area, examinationsOf(SIGHT_CHECKS, await loadSight(trx, tenantProfileId)), cause);
}

/** Certificates run out and reads grow old while nothing happens, so these checks also go by the clock. */
export async function checkSightWhereDue(db: Database) {
  const due = db
    .selectFrom('tenant_profiles')
    .select('id')
    .where((eb) => eb('sight_checked_at', 'is', null).or('sight_checked_at', '<=', fromNow(-CHECK_EVERY_MS)))
    .forNoKeyUpdate()
    .skipLocked();
  const claimed = await db
    .updateTable('tenant_profiles')
    .set({ sight_checked_at: now() })
    .where('id', 'in', due)
    .returning('id')
    .execute();
  for (const { id } of claimed) await db.transaction().execute((trx) => checkSight(trx, id));
}
