import type { Database, Transaction } from '@/db/connect';
import { log } from '../log';
import { enqueue } from '../queue/enqueue';
import type { QueuePayloads } from '../queue/queues';
import type { Work } from '../scans/source';
import { SOURCE_NAMES } from '../scans/vocabulary';
import { checkSight } from '../sight/check-sight';
import { reexamineFactSet } from './examine';

type Payload = QueuePayloads['review-findings'];

/** For after a change of a customer's check settings. */
export const queueReview = (trx: Transaction, tenantProfileId: string, actorName: string) =>
  enqueue(trx, 'review-findings', [{ data: { tenantProfileId, actorName }, tenantId: tenantProfileId }]);

/** A migration asks for this when what is stored has not been through today's checks. */
export const queueReviewsIfDue = (db: Database) =>
  db.transaction().execute(async (trx) => {
    const due = await trx
      .updateTable('installation')
      .set({ review_due: false })
      .where('review_due', '=', true)
      .executeTakeFirst();
    if (!due.numUpdatedRows) return;
    for (const { id } of await trx.selectFrom('tenant_profiles').select('id').execute())
      await queueReview(trx, id, 'Upgrade');
  });

/** Runs every check again over what is stored of a customer. Nothing is read from its tenant. */
export async function reviewFindings({ db, signal }: Work, { tenantProfileId, actorName }: Payload) {
  const sets = await db
    .selectFrom('fact_sets')
    .select('id')
    .where('owner_id', '=', tenantProfileId)
    .where('source', 'in', SOURCE_NAMES)
    .execute();
  for (const { id } of sets) {
    signal.throwIfAborted();
    await db.transaction().execute((trx) => reexamineFactSet(trx, tenantProfileId, id, { actorName }));
  }
  await db.transaction().execute((trx) => checkSight(trx, tenantProfileId, { actorName }));
}

export async function abandonReview(_work: Work, { tenantProfileId }: Payload) {
  log.error(
    { tenantProfileId },
    "A customer's findings could not be reviewed. Its next scan applies its check settings",
  );
}
