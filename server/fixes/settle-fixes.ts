import type { Transaction } from '@/db/connect';
import { isFixed } from '../findings/vocabulary';
import { fixerOf } from './fixers';
import { type Item, type Move, moveItem, selectItems, taskOf } from './items';

/** When a scan ends: the items that it was to verify follow their findings. A retry can settle the unverified. */
export async function settleFixes(trx: Transaction, jobId: string) {
  const items = await selectItems(trx)
    .where('scan_job_id', '=', jobId)
    .where('state', 'in', ['verifying', 'unverified'])
    .execute();
  for (const item of items) {
    const verdict = await verdictOn(trx, item, jobId);
    if (verdict.state !== item.state) await moveItem(trx, item, verdict);
  }
}

const unverified = (why: string | null | undefined): Move => ({
  state: 'unverified',
  reason: `The rescan could not confirm it. ${why ?? 'It did not read this object.'}`,
});

async function verdictOn(trx: Transaction, item: Item, jobId: string): Promise<Move> {
  const finding = await trx
    .selectFrom('findings')
    .select(['resolution', 'rechecked'])
    .where('id', '=', item.finding_id)
    .executeTakeFirst();
  if (!finding) return unverified('The finding no longer exists.');
  const { resolution, rechecked } = finding;

  if (resolution === 'swallowed') {
    return { state: 'swallowed', reason: 'The grant is gone, but a wider one above still gives the same access.' };
  }
  if (resolution === 'no_longer_checked') return unverified('Its check was switched off.');
  if (isFixed(resolution)) return verdictBelow(trx, item);

  const read = await readOf(trx, item, jobId);
  return read.happened && rechecked
    ? { state: 'failed', reason: 'The rescan still finds this access.' }
    : unverified(read.problem);
}

/** A grant that stays below its object resolves this finding only to open others. */
async function verdictBelow(trx: Transaction, item: Item): Promise<Move> {
  const leftovers = await fixerOf(item.source).findLeftovers(trx, taskOf(item));
  const seen = leftovers.find(({ unread }) => !unread);
  if (seen) return { state: 'incomplete', reason: `The rescan still finds the grant below, on ${seen.address}.` };
  if (leftovers[0]) return unverified(`The grant may remain in ${leftovers[0].address}, which could not be read.`);
  return { state: 'fixed', reason: item.state === 'verifying' && item.after ? item.reason : null };
}

async function readOf(trx: Transaction, { fact_set_id, place }: Item, jobId: string) {
  const job = await trx.selectFrom('scan_jobs').select('message').where('id', '=', jobId).executeTakeFirstOrThrow();
  const target = await trx
    .selectFrom('scan_targets')
    .select(['fact_set_id', 'message'])
    .where('job_id', '=', jobId)
    .where((eb) => eb('fact_set_id', '=', fact_set_id).or('address', '=', place))
    .executeTakeFirst();
  return { happened: target?.fact_set_id === fact_set_id, problem: target?.message ?? job.message };
}
