import { setMaxListeners } from 'node:events';
import { PgBoss } from 'pg-boss';
import { connect } from '@/db/connect';
import type { Config } from '../config';
import { log } from '../log';
import { listenForJobs } from '../queue/announcements';
import { consume, wake } from '../queue/consume';
import { abandonedQueue, QUEUE_NAMES, type QueueName, type QueuePayloads } from '../queue/queues';
import { doChores } from './chores';
import { JOBS, type JobKind } from './jobs';

const ABANDONED_POLL_SECONDS = 10;

/** Takes jobs from the queue until stopped. Any number of workers can share a database, and some must do chores. */
export async function startWorker(
  databaseUrl: string,
  settings: Config,
  { chores = true } = {},
): Promise<{ stop(): Promise<void> }> {
  // A job can hold two connections for locks, and needs a spare one to go on.
  const db = connect(databaseUrl, { poolSize: 3 * settings.WORKER_CONCURRENCY + 2 });
  // With connections of its own, so that busy scans cannot starve the heartbeats.
  const boss = new PgBoss({
    connectionString: databaseUrl,
    max: 3,
    migrate: false,
    schedule: false,
    superviseIntervalSeconds: 2,
    monitorIntervalSeconds: 2,
  });
  boss.on('error', (err) => log.error({ err }, 'The queue reported an error'));
  await boss.start();

  const stopping = new AbortController();
  const work = { db, settings, signal: stopping.signal };
  const host = { ...work, boss, events: new EventTarget() };
  setMaxListeners(0, host.signal, host.events);

  function serve<Name extends QueueName>(queue: Name) {
    const kind: JobKind<Name> = JOBS[queue];
    const { perTenant = settings.SCAN_TENANT_CONCURRENCY } = kind;
    return [
      consume<QueuePayloads[Name]>(host, {
        queue,
        slots: Math.ceil(settings.WORKER_CONCURRENCY * kind.share),
        perTenant,
        pollSeconds: settings.SCAN_JOB_POLL_INTERVAL_SEC,
        run: (job) => kind.run(work, job.data, job.id),
      }),
      consume<QueuePayloads[Name]>(host, {
        queue: abandonedQueue(queue),
        slots: 1,
        perTenant,
        pollSeconds: ABANDONED_POLL_SECONDS,
        run: (job) => kind.abandon(work, job.data, job.sourceId ?? job.id),
      }),
    ];
  }
  const activities = [
    ...QUEUE_NAMES.flatMap((name) => serve(name)),
    listenForJobs(databaseUrl, host.signal, (queue) => wake(host, queue)),
    chores && doChores(work),
  ];

  return {
    /** Running jobs put themselves back in the queue, for this worker's successor or for another. */
    async stop() {
      stopping.abort(new Error('The worker is stopping.'));
      await Promise.all(activities).finally(() => Promise.all([boss.stop({ graceful: false }), db.destroy()]));
    },
  };
}
