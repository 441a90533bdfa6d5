import type { InferResult } from 'kysely';
import type { Database, Transaction } from '@/db/connect';
import type { Actor } from '../access/actor';
import { now } from '../clock';
import { AppError } from '../errors';
import { lockFindings, recordEvents } from '../findings/events';
import type { EventKind } from '../findings/vocabulary';
import type { Task } from './fixer';
import type { Snapshot } from './schemas';
import { type FixAction, type ItemState, UNFINISHED_STATES } from './vocabulary';

/** The steps of an item from one state to the next. Locks go in this order: customer, scan job, findings, item. */

export const selectItems = (db: Database) =>
  db
    .selectFrom('fix_items as item')
    .innerJoin('fixes as fix', 'fix.id', 'item.fix_id')
    .selectAll('item')
    .select(['fix.actor_kind', 'fix.actor_id', 'fix.actor_name'])
    .orderBy('item.position')
    .$narrowType<{ action: FixAction | null; before: Snapshot | null; after: Snapshot | null }>();

export type Item = InferResult<ReturnType<typeof selectItems>>[number];

/** One customer's share of a fix, which is one queue job. */
export interface Share {
  fix_id: string;
  tenant_profile_id: string;
}

export const selectShare = (db: Database, { fix_id, tenant_profile_id }: Share) =>
  selectItems(db).where('fix_id', '=', fix_id).where('tenant_profile_id', '=', tenant_profile_id);

/** The worker acts, and is audited, in the name of whoever asked. */
export const requesterOf = ({ actor_kind, actor_id, actor_name, tenant_profile_id }: Item): Actor => ({
  kind: actor_kind,
  id: actor_id,
  name: actor_name,
  role: 'operator',
  tenantProfileIds: [tenant_profile_id],
});

export function taskOf({ fact_set_id, plan }: Item): Task {
  if (!fact_set_id) throw new AppError('conflict', 'The facts that this fix was previewed on are gone.');
  return { factSetId: fact_set_id, plan };
}

export interface Move {
  state: ItemState;
  reason?: string | null;
  before?: Snapshot | null;
  after?: Snapshot | null;
}

const APPLIED: Record<FixAction, string> = {
  delete_link: 'The link was deleted.',
  remove_grant: 'The grant was removed.',
  restore_inheritance: 'Inheritance was restored.',
};

/** Undefined, and nothing changes, if the item is no longer in the state in which the caller knows it. */
export async function moveItem(trx: Transaction, item: Item, move: Move): Promise<Item | undefined> {
  const { state, reason = null, before = item.before, after = item.after } = move;
  await lockFindings(trx, [item.tenant_profile_id]);
  const finished = !UNFINISHED_STATES.some((unfinished) => unfinished === state);
  const changes = {
    state,
    reason,
    finished_at: finished ? now() : null,
    ...(state === 'writing' && { write_started_at: now() }),
  };
  const row = await trx
    .updateTable('fix_items')
    .set({ ...changes, before: before && JSON.stringify(before), after: after && JSON.stringify(after) })
    .where('id', '=', item.id)
    .where('state', '=', item.state)
    .returning('cancel_reason')
    .executeTakeFirst();
  if (!row) return undefined;

  // Applied once a read has shown it: the read after the write or, where that failed, the rescan.
  const applied = (state === 'verifying' && after) || (state === 'fixed' && !after);
  if (applied) await noteOnTimeline(trx, [item], 'fix_applied', item.action && APPLIED[item.action]);
  else if (finished && state !== 'fixed') await noteOnTimeline(trx, [item], 'fix_failed', reason);
  return { ...item, ...changes, ...row, before, after };
}

/** The caller holds the findings' lock. */
export async function noteOnTimeline(trx: Transaction, items: Item[], kind: EventKind, text: string | null) {
  const findings = await trx
    .selectFrom('findings')
    .select(['id', 'state', 'severity'])
    .where((eb) => eb('id', '=', eb.fn.any(eb.val(items.flatMap(({ finding_id }) => finding_id ?? [])))))
    .execute();
  const events = findings.map((finding) => ({
    findingId: finding.id,
    kind,
    before: finding,
    after: finding,
    text: text ?? undefined,
  }));
  await recordEvents(trx, events, { actorName: items[0]?.actor_name });
}

/**
 * Cancels what has not been written, and says how many that is. A write that is under way is still read back and
 * verified, but not tried again.
 */
export async function cancelItems(
  trx: Transaction,
  { tenant_profile_id, fix_id }: Pick<Share, 'tenant_profile_id'> & Partial<Share>,
  reason: string,
) {
  await lockFindings(trx, [tenant_profile_id]);
  const items = await selectItems(trx)
    .where('tenant_profile_id', '=', tenant_profile_id)
    .$if(fix_id !== undefined, (query) => query.where('fix_id', '=', String(fix_id)))
    .where('state', 'in', ['queued', 'writing'])
    .where('cancel_reason', 'is', null)
    .execute();
  for (const item of items) {
    await trx.updateTable('fix_items').set({ cancel_reason: reason }).where('id', '=', item.id).execute();
    if (item.state === 'queued') await moveItem(trx, item, { state: 'cancelled', reason });
  }
  return items.length;
}
