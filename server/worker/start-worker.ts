import { type Job, PgBoss } from 'pg-boss';
import { connect } from '@/db/connect';
import type { Config } from '../config';
import { log } from '../log';
import { abandonedQueue, QUEUE_NAMES, type QueueName, type QueuePayloads } from '../queue/queues';
import { doChores } from './chores';
import { JOBS, type JobKind } from './jobs';

const STOP_TIMEOUT_MS = 8000;
const ABANDONED_POLL_SECONDS = 10;

/** Takes jobs from the queue until stopped. Any number of workers can share a database. */
export async function startWorker(databaseUrl: string, settings: Config): Promise<{ stop(): Promise<void> }> {
  // A target holds one connection while it waits for a directory group, and needs another to go on.
  const db = connect(databaseUrl, { poolSize: 2 * settings.WORKER_CONCURRENCY + 4 });
  const boss = new PgBoss({
    connectionString: databaseUrl,
    max: 4,
    migrate: false,
    schedule: false,
    superviseIntervalSeconds: 2,
    monitorIntervalSeconds: 2,
  });
  boss.on('error', (err) => log.error({ err }, 'The queue reported an error'));
  await boss.start();

  const stopping = new AbortController();
  const slots: string[] = [];

  async function serve<Name extends QueueName>(name: Name) {
    const kind: JobKind<Name> = JOBS[name];
    type Delivery = Job<QueuePayloads[Name]>;
    const work = { db, settings, signal: stopping.signal };
    const run = async ([job]: Delivery[]) => {
      if (!job) return;
      try {
        await kind.run(work, job.data, job.id);
      } catch (err) {
        log.error({ err, queue: name, payload: job.data }, 'A job failed unexpectedly');
        throw err;
      } finally {
        // It may have queued more, or made room for its tenant: look now rather than at the next poll.
        for (const slot of slots) boss.notifyWorker(slot);
      }
    };
    const options = {
      pollingIntervalSeconds: settings.SCAN_JOB_POLL_INTERVAL_SEC,
      groupConcurrency: settings.SCAN_TENANT_CONCURRENCY,
    };
    const slotCount = name === 'scan-target' ? settings.WORKER_CONCURRENCY : Math.ceil(settings.WORKER_CONCURRENCY / 4);
    for (let i = 0; i < slotCount; i++) slots.push(await boss.work(name, options, run));

    await boss.work<QueuePayloads[Name], void, { includeMetadata: true; pollingIntervalSeconds: number }>(
      abandonedQueue(name),
      { includeMetadata: true, pollingIntervalSeconds: ABANDONED_POLL_SECONDS },
      async ([job]) => job && kind.abandon(work, job.data, job.sourceId ?? job.id),
    );
  }

  for (const name of QUEUE_NAMES) await serve(name);
  const chores = doChores(db, stopping.signal);

  return {
    /** Running jobs put themselves back in the queue, for this worker's successor or for another. */
    async stop() {
      const stopped = boss.stop({ timeout: STOP_TIMEOUT_MS });
      stopping.abort(new Error('The worker is stopping.'));
      await Promise.all([stopped, chores]).finally(() => db.destroy());
    },
  };
}
