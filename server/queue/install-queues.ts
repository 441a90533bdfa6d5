import { PgBoss } from 'pg-boss';
import { log } from '../log';
import { abandonedQueue, HEARTBEAT_SECONDS, MAX_REDELIVERIES, QUEUE_NAMES } from './queues';

const DAY_SECONDS = 86_400;

const QUEUE_OPTIONS = {
  heartbeatSeconds: HEARTBEAT_SECONDS,
  retryLimit: MAX_REDELIVERIES,
  retryDelay: 1,
  // Waiting for a quota can take hours, so jobs keep their own time limits and this is only a backstop.
  expireInSeconds: DAY_SECONDS - 60,
  // A waiting job that pg-boss dropped would leave its scan unfinished for ever.
  retentionSeconds: 3650 * DAY_SECONDS,
  deleteAfterSeconds: DAY_SECONDS,
};

/** Creates or upgrades pg-boss's tables, and gives every queue today's options. */
export async function installQueues(url: string) {
  const boss = new PgBoss({
    connectionString: url,
    max: 2,
    supervise: false,
    schedule: false,
    registerInstance: false,
  });
  boss.on('error', (err) => log.error({ err }, 'The queue reported an error during its upgrade'));
  await boss.start();
  try {
    for (const name of QUEUE_NAMES) {
      const deadLetter = abandonedQueue(name);
      await boss.createQueue(deadLetter);
      await boss.updateQueue(deadLetter, { ...QUEUE_OPTIONS, retryLimit: 1000, retryDelay: 30 });
      await boss.createQueue(name);
      await boss.updateQueue(name, { ...QUEUE_OPTIONS, deadLetter });
    }
  } finally {
    await boss.stop({ graceful: false });
  }
}
