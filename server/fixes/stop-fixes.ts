import type { Transaction } from '@/db/connect';
import { fromNow, MINUTE_MS } from '../clock';
import { AppError } from '../errors';
import { cancelItems, moveItem, selectItems } from './items';
import { endWrite } from './write-log';

// After this, the worker is taken for dead, and must not keep an admin from removing credentials.
const WRITE_PATIENCE_MS = 2 * MINUTE_MS;

/** Before a customer's credentials go. No write begins after this. */
export async function stopFixesFor(trx: Transaction, tenantProfileId: string, reason: string) {
  await cancelItems(trx, { tenant_profile_id: tenantProfileId }, reason);
  const unfinished = await selectItems(trx)
    .where('tenant_profile_id', '=', tenantProfileId)
    .where('finished_at', 'is', null)
    .execute();
  for (const item of unfinished) {
    if (item.state === 'verifying') {
      await moveItem(trx, item, { state: 'unverified', reason: `It was not verified. ${reason}` });
    } else if (item.write_started_at && item.write_started_at > fromNow(-WRITE_PATIENCE_MS)) {
      // Without the credentials, nobody could read back and record what this write did.
      throw new AppError('conflict', `A fix is changing ${item.subject}. Cancel it, and try again in a moment.`);
    } else {
      await endWrite(trx, item, { state: 'unverified', reason: `The write's outcome is not known. ${reason}` });
    }
  }
}
