import { sql } from 'kysely';
import { fromKysely, type JobWithMetadata, type PgBoss } from 'pg-boss';
import type { Database } from '@/db/connect';
import { log } from '../log';
import { HEARTBEAT_SECONDS } from './queues';

export interface Consumer<Payload> {
  queue: string;
  /** How many jobs this process runs at once, and how many of one tenant all processes run together. */
  slots: number;
  perTenant: number;
  pollSeconds: number;
  run(job: JobWithMetadata<Payload>): Promise<void>;
}

export interface QueueHost {
  db: Database;
  boss: PgBoss;
  signal: AbortSignal;
  /** Fires an event with a queue's name when that queue may have a job to hand out. */
  events: EventTarget;
}

/** Has the queue's consumer look now, rather than at its next poll. */
export const wake = ({ events }: QueueHost, queue: string) => void events.dispatchEvent(new Event(queue));

/**
 * Runs a queue's jobs until the signal aborts, then waits for those under way. This stands in for `boss.work`, whose
 * pollers fetch side by side and so overrun the limit per tenant.
 */
export async function consume<Payload>(host: QueueHost, consumer: Consumer<Payload>) {
  const { signal, events } = host;
  const running = new Set<Promise<void>>();
  let wakeCount = 0;
  events.addEventListener(consumer.queue, () => wakeCount++, { signal });

  while (!signal.aborted) {
    const wakesBefore = wakeCount;
    const job = running.size < consumer.slots ? await fetchNext(host, consumer) : undefined;
    if (job) {
      const run = runJob(host, consumer, job).finally(() => {
        running.delete(run);
        // Its end has made room, in this process and for its tenant.
        wake(host, consumer.queue);
      });
      running.add(run);
    } else if (wakeCount === wakesBefore) await nextChance(host, consumer);
  }
  await Promise.all(running);
}

async function nextChance<Payload>({ signal, events }: QueueHost, { queue, pollSeconds }: Consumer<Payload>) {
  const { promise, resolve } = Promise.withResolvers();
  const timer = setTimeout(resolve, pollSeconds * 1000);
  events.addEventListener(queue, resolve);
  signal.addEventListener('abort', resolve);
  if (!signal.aborted) await promise;
  clearTimeout(timer);
  events.removeEventListener(queue, resolve);
  signal.removeEventListener('abort', resolve);
}

async function fetchNext<Payload>({ db, boss, signal }: QueueHost, { queue, perTenant }: Consumer<Payload>) {
  try {
    return await db.transaction().execute(async (trx) => {
      await sql`select pg_advisory_xact_lock(hashtextextended(${`fetch ${queue}`}, 0))`.execute(trx);
      const options = { includeMetadata: true, groupConcurrency: perTenant, db: fromKysely(trx) } as const;
      const [job] = await boss.fetch<Payload>(queue, options);
      // Rolls back, or a worker that was told to stop meanwhile would spend an attempt only to hand the job back.
      signal.throwIfAborted();
      return job;
    });
  } catch (err) {
    if (err !== signal.reason) log.error({ err, queue }, 'The queue could not be read, and will be tried again');
    return undefined;
  }
}

async function runJob<Payload>(host: QueueHost, { queue, run }: Consumer<Payload>, job: JobWithMetadata<Payload>) {
  const { boss } = host;
  // Naming the attempt keeps a worker that was taken for dead from settling its successor's.
  const attempt = { id: job.id, retryCount: job.retryCount };
  const report = (message: string) => (err: unknown) => log.error({ err, queue, payload: job.data }, message);
  const beat = () => void boss.touch(queue, attempt).catch(report("A job's heartbeat was not saved"));
  const heartbeat = setInterval(beat, (HEARTBEAT_SECONDS * 1000) / 4);
  await run(job)
    .then(
      () => boss.complete(queue, attempt),
      async (err) => {
        report('A job failed unexpectedly')(err);
        await boss.fail(queue, attempt);
        if (job.deadLetter) wake(host, job.deadLetter);
      },
    )
    .catch(report("A job's end was not saved, so it will be handed out again"));
  clearInterval(heartbeat);
}
