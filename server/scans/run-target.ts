import type { Updateable } from 'kysely';
import type { Transaction } from '@/db/connect';
import type { ScanTargets } from '@/db/schema';
import { openMicrosoft } from '../clients/microsoft';
import { type FactDraft, withDraft } from '../facts/draft';
import { type Gap, publishFacts } from '../facts/publish';
import type { QueuePayloads } from '../queue/queues';
import { sourceNamed } from '../sources';
import { loadConnection } from '../tenants/connection';
import { queueTargets } from './job-lifecycle';
import { type JobRow, lockJob } from './job-queries';
import { keepWatch } from './keep-watch';
import { ABANDONED_REASON, isWorthRetrying, nextTry, reasonFor } from './retries';
import { noProgress } from './schemas';
import type { TargetRead, Work } from './source';
import { claimTarget, endTarget, failTarget, ifStillHeld, saveProgress } from './target-run';
import { TimeLimit } from './time-limit';

type Payload = QueuePayloads['scan-target'];

/** Reads one target, and records its facts and its status together. */
export async function runTarget(work: Work, { targetId, retries }: Payload, queueJobId: string) {
  const { db, settings } = work;
  const run = await claimTarget(db, targetId, queueJobId);
  if (!run) return;

  const { job, target } = run;
  const progress = noProgress();
  const watch = keepWatch(() => saveProgress(db, run, progress));
  const limit = new TimeLimit(settings.SCAN_TARGET_TIMEOUT_SEC);
  const signal = AbortSignal.any([work.signal, watch.signal, limit.signal]);
  const worthRetrying = (error: unknown) => isWorthRetrying(error, retries, settings);

  try {
    const connection = await loadConnection(db, job.connection_id);
    const microsoft = openMicrosoft(db, connection, {
      settings,
      signal,
      // A retried job starts anew, and so gets tokens that hold any permission granted in between.
      shareTokensAs: `${job.id} ${job.started_at?.getTime()}`,
      whileWaiting: (wait) => limit.whileWaiting(wait),
    });
    await withDraft(db, async (draft) => {
      const reading = {
        db,
        settings,
        signal,
        job,
        targetId,
        address: target.address,
        microsoft,
        draft,
        progress,
        worthRetrying,
      };
      const read = await sourceNamed(target.source).read(reading);
      await ifStillHeld(db, run, async (trx) => {
        await endTarget(trx, job.id, targetId, { ...(await publish(trx, job, draft, read)), progress });
      });
    });
  } catch (error) {
    await ifStillHeld(db, run, (trx) => {
      if (work.signal.aborted) return queueTargets(trx, job, [targetId], { retries });
      const message = reasonFor(error);
      if (!worthRetrying(error)) return failTarget(trx, job.id, targetId, message);
      return queueTargets(trx, job, [targetId], {
        ...nextTry(retries, settings),
        message: `Will be tried again. ${message}`,
      });
    });
  } finally {
    watch.stop();
    limit.stop();
  }
}

export async function abandonTarget({ db }: Work, { targetId }: Payload, queueJobId: string) {
  await db.transaction().execute(async (trx) => {
    const unfinished = trx
      .selectFrom('scan_targets')
      .select('job_id')
      .where('id', '=', targetId)
      .where('queue_job_id', '=', queueJobId)
      .where('status', 'in', ['queued', 'running']);
    const target = await unfinished.executeTakeFirst();
    if (!target) return;
    await lockJob(trx, target.job_id);
    if (await unfinished.executeTakeFirst()) await failTarget(trx, target.job_id, targetId, ABANDONED_REASON);
  });
}

async function publish(
  trx: Transaction,
  job: JobRow,
  draft: FactDraft,
  read: TargetRead,
): Promise<Updateable<ScanTargets>> {
  const { address, title } = read;
  if ('skipped' in read) return { address, title, status: 'skipped', message: read.skipped };
  const { facts, riskCounts } = read;
  const { setId, version } = await publishFacts(trx, draft, job.fact_owner_id, facts);
  return {
    address,
    title,
    status: facts.gaps.length > 0 ? 'partial' : 'completed',
    message: summarize(facts.gaps),
    gaps: JSON.stringify(facts.gaps),
    fact_set_id: setId,
    fact_version: version,
    critical_count: riskCounts.critical,
    high_count: riskCounts.high,
    medium_count: riskCounts.medium,
    low_count: riskCounts.low,
  };
}

function summarize([first, ...others]: Gap[]) {
  if (!first) return null;
  const rest =
    others.length === 1 ? ' 1 other part was not read either.' : ` ${others.length} other parts were not read either.`;
  return `${first.address}: ${first.reason}${others.length > 0 ? rest : ''}`;
}
