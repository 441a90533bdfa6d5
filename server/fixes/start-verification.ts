import type { Database } from '@/db/connect';
import { AppError } from '../errors';
import { insertJob } from '../scans/create-job';
import { SOURCE_NAMES } from '../scans/vocabulary';
import { type Item, moveItem, requesterOf, type Share, selectShare } from './items';

const distinct = (values: (string | null)[]) => [...new Set(values.filter((value) => value !== null))];

/** Stored facts are behind wherever something may have been written, or was found to have changed. */
const needsRescan = ({ state, write_started_at }: Item) =>
  write_started_at !== null || state === 'verifying' || state === 'incomplete' || state === 'changed';

/** Starts the rescan that alone can resolve the findings. `settleFixes` takes over when it ends. */
export async function startVerification(db: Database, share: Share) {
  const items = (await selectShare(db, share).where('scan_job_id', 'is', null).execute()).filter(needsRescan);
  const [first] = items;
  if (!first) return;
  try {
    await db.transaction().execute(async (trx) => {
      const job = await insertJob(
        trx,
        requesterOf(first),
        { tenant_profile_id: share.tenant_profile_id, skip_default_sites: false },
        {
          sources: SOURCE_NAMES.filter((name) => items.some(({ source }) => source === name)),
          scope: 'addresses',
          addresses: distinct(items.map(({ place }) => place)),
          mode: 'incremental',
          trigger: 'fix',
          reread_keys: distinct(items.map(({ object_key }) => object_key)),
        },
      );
      const ids = items.map(({ id }) => id);
      await trx.updateTable('fix_items').set({ scan_job_id: job.id }).where('id', 'in', ids).execute();
    });
  } catch (error) {
    if (!(error instanceof AppError)) throw error;
    const unverified = { state: 'unverified', reason: `No rescan could be started. ${error.message}` } as const;
    await db.transaction().execute(async (trx) => {
      for (const item of items) if (item.state === 'verifying') await moveItem(trx, item, unverified);
    });
  }
}
