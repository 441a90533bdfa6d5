import type { Database, Transaction } from '@/db/connect';
import { recordAudit } from '../audit/record-audit';
import { lockFindings } from '../findings/events';
import { lockTenant } from '../tenants/tenant-queries';
import { type Item, type Move, moveItem, requesterOf, selectItems } from './items';
import { readPermission } from './permission';
import type { Snapshot } from './schemas';

/** A write lies between two audit entries, each of which commits with the item's state. */

const about = (item: Item) => ({ subjectId: item.fix_id, tenantProfileId: item.tenant_profile_id });

const sideOf = ({ subject, action, summary }: Item, snapshot: Snapshot | null) => ({
  address: subject,
  action,
  finding: summary,
  ...(snapshot && { inherits: snapshot.inherits, grants: snapshot.grants }),
});

/**
 * The last gate before a write. Whoever gets an item back may send that write once. An item that is found `writing`
 * later on is only read back, because nobody knows whether the write was sent.
 */
export const beginWrite = (db: Database, known: Item, before: Snapshot, connectionId: string) =>
  db.transaction().execute(async (trx) => {
    const requester = requesterOf(known);
    // Turning fixes off, cancelling and disconnecting all take these locks, so none can slip in between.
    const customer = await lockTenant(trx, requester, known.tenant_profile_id);
    await lockFindings(trx, [customer.id]);
    const item = await selectItems(trx)
      .where('item.id', '=', known.id)
      .where('state', '=', 'queued')
      .executeTakeFirst();
    if (!item) return undefined;

    const { allowed } = await readPermission(trx, customer.id);
    const reason =
      item.cancel_reason ??
      (allowed ? null : 'Fixes are off for this customer.') ??
      (customer.connection_id === connectionId && customer.client_id ? null : 'This customer is not connected.');
    if (reason) {
      await moveItem(trx, item, { state: 'cancelled', reason });
      return undefined;
    }
    await recordAudit(trx, requester, { action: 'fix.write_started', ...about(item), before: sideOf(item, before) });
    return moveItem(trx, item, { state: 'writing', before });
  });

/** For an item that is `writing`. */
export async function endWrite(trx: Transaction, item: Item, move: Move) {
  const ended = await moveItem(trx, item, move);
  if (!ended) return undefined;
  const { state, reason, before, after } = ended;
  await recordAudit(trx, requesterOf(item), {
    action: 'fix.write_ended',
    ...about(item),
    before: sideOf(item, before),
    after: { ...sideOf(item, after), notes: after?.notes, state, reason },
  });
  return ended;
}
