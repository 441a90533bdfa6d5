import type { Database } from '@/db/connect';
import { AdvisoryLocks } from '../advisory-lock';
import { openMicrosoft } from '../clients/microsoft';
import { pause } from '../pause';
import { enqueue } from '../queue/enqueue';
import { ABANDONED_REASON, reasonFor } from '../scans/retries';
import type { Work } from '../scans/source';
import { loadConnection, selectConnection } from '../tenants/connection';
import { fixerOf } from './fixers';
import { type Item, moveItem, type Share, selectShare, taskOf } from './items';
import { runItem } from './run-item';
import { startVerification } from './start-verification';
import { endWrite } from './write-log';

const selectUnwritten = (db: Database, share: Share) =>
  selectShare(db, share).where('state', 'in', ['queued', 'writing']);

/** One worker at a time writes to a customer, even if the queue hands the same job to two. */
const exclusively = ({ db, signal }: Work, share: Share, work: () => Promise<void>) =>
  new AdvisoryLocks(db, (ms) => pause(ms, signal)).hold(`fixes ${share.tenant_profile_id}`, work);

/** Runs one customer's items of a fix, one after the other, and then has them verified. */
export async function runFix(work: Work, share: Share, queueJobId: string) {
  const { db, signal } = work;
  try {
    await exclusively(work, share, async () => {
      const next = () => selectUnwritten(db, share).limit(1).executeTakeFirst();
      for (let item = await next(); item; item = await next()) await attempt(work, item, queueJobId);
      await startVerification(db, share);
    });
  } catch (error) {
    if (!signal.aborted) throw error;
    const connection = await selectConnection(db, share.tenant_profile_id, 'scan').executeTakeFirst();
    if (!connection) return;
    await db.transaction().execute((trx) => enqueue(trx, 'run-fix', [{ data: share, tenantId: connection.tenant_id }]));
  }
}

async function attempt({ db, settings, signal }: Work, item: Item, queueJobId: string) {
  try {
    const row = await selectConnection(db, item.tenant_profile_id, 'scan').executeTakeFirst();
    const connection = await loadConnection(db, row?.id ?? null);
    const microsoft = openMicrosoft(db, connection, { settings, signal, shareTokensAs: queueJobId });
    await runItem(db, item, await fixerOf(item.source).open(db, microsoft, taskOf(item)), connection.id);
  } catch (error) {
    signal.throwIfAborted();
    const reason = reasonFor(error);
    const current = await selectUnwritten(db, item).where('item.id', '=', item.id).executeTakeFirst();
    if (current) await giveUp(db, current, reason);
  }
}

export const abandonFix = (work: Work, share: Share) =>
  exclusively(work, share, async () => {
    for (const item of await selectUnwritten(work.db, share).execute()) await giveUp(work.db, item, ABANDONED_REASON);
    await startVerification(work.db, share);
  });

const giveUp = (db: Database, item: Item, why: string) =>
  db
    .transaction()
    .execute((trx) =>
      item.state === 'writing'
        ? endWrite(trx, item, { state: 'verifying', reason: `The write's outcome is not known. ${why}` })
        : moveItem(trx, item, { state: 'failed', reason: `Nothing was written. ${why}` }),
    );
