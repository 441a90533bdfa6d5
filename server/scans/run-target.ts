import { openMicrosoft } from '../clients/microsoft';
import { withDraft } from '../facts/draft';
import type { QueuePayloads } from '../queue/queues';
import { sourceNamed } from '../sources';
import { loadConnection } from '../tenants/connection';
import { lockJob } from './job-queries';
import { keepWatch } from './keep-watch';
import { publishRead } from './publish-read';
import { queueTargets } from './queue-work';
import { ABANDONED_REASON, isWorthRetrying, nextTry, reasonFor } from './retries';
import { noProgress } from './schemas';
import type { Work } from './source';
import { claimTarget, completeTarget, failTarget, ifStillHeld, saveProgress } from './target-run';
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
        await completeTarget(trx, job, targetId, { ...(await publishRead(trx, job, draft, read)), progress });
      });
    });
  } catch (error) {
    await ifStillHeld(db, run, (trx) => {
      if (work.signal.aborted) return queueTargets(trx, job, [targetId], { retries });
      const message = reasonFor(error);
      if (!worthRetrying(error)) return failTarget(trx, job, targetId, message);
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
    const job = await lockJob(trx, target.job_id);
    if (job && (await unfinished.executeTakeFirst())) await failTarget(trx, job, targetId, ABANDONED_REASON);
  });
}
