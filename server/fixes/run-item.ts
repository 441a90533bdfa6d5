import type { Database } from '@/db/connect';
import { keepRemote, type WriteAnswer } from '../clients/remote-error';
import type { Repair } from './fixer';
import { type Item, type Move, moveItem } from './items';
import { INTERRUPTED, outcomeOf } from './outcome';
import { beginWrite, endWrite } from './write-log';

// Few, because a 429 can be for good, and nothing in it says so.
const MAX_THROTTLED_WRITES = 3;

/** Takes one item as far as `verifying`, or to its end. Throws if it could not be read before the write. */
export async function runItem(db: Database, queued: Item, repair: Repair, connectionId: string) {
  async function conclude(item: Item, answer: WriteAnswer) {
    const outcome = outcomeOf(answer, await repair.readBack().catch(keepRemote));
    await db.transaction().execute((trx) => endWrite(trx, item, outcome));
  }
  async function withoutWriting(move: Move) {
    await db.transaction().execute((trx) => moveItem(trx, queued, move));
  }

  if (queued.state === 'writing') return conclude(queued, INTERRUPTED);

  for (let throttled = 0; ; ) {
    const inspection = await repair.inspect();
    if (inspection.verdict === 'changed') {
      const reason = `Nothing was written, because it differs from the preview. ${inspection.difference}`;
      return withoutWriting({ state: 'changed', before: inspection.before, reason });
    }
    const { before } = inspection;
    if (inspection.verdict === 'done') {
      const outcome = outcomeOf({ kind: 'accepted' }, await repair.readBack());
      return withoutWriting({ reason: 'An earlier item of this fix had already done this.', before, ...outcome });
    }
    if (!(await repair.takeTurn())) continue;

    const item = await beginWrite(db, queued, before, connectionId);
    if (!item) return;
    const answer = await repair.write();
    if (answer.kind !== 'throttled' || ++throttled === MAX_THROTTLED_WRITES) return conclude(item, answer);
    const again = { state: 'queued', reason: `Will be tried again. ${answer.message}` } as const;
    await db.transaction().execute((trx) => endWrite(trx, item, again));
  }
}
