import { fromKysely, PgBoss } from 'pg-boss';
import type { Transaction } from '@/db/connect';
import { log } from '../log';
import { announceJobs } from './announcements';
import type { QueueName, QueuePayloads } from './queues';

export interface QueuedJob<Name extends QueueName> {
  id?: string;
  data: QueuePayloads[Name];
  /** The Microsoft tenant. Workers take only a few of one tenant's jobs at a time. */
  tenantId: string;
  delaySeconds?: number;
}

/** Lends a pg-boss that has no connections of its own, so that all it does is part of the transaction. */
async function within(trx: Transaction, use: (boss: PgBoss) => Promise<unknown>) {
  const boss = new PgBoss({
    db: fromKysely(trx),
    migrate: false,
    supervise: false,
    schedule: false,
    registerInstance: false,
  });
  boss.on('error', (err) => log.error({ err }, 'The queue reported an error'));
  await boss.start();
  try {
    await use(boss);
  } finally {
    await boss.stop({ graceful: false });
  }
}

/** The jobs exist only if the transaction commits. */
export async function enqueue<Name extends QueueName>(trx: Transaction, name: Name, jobs: QueuedJob<Name>[]) {
  const rows = jobs.map(({ id, data, tenantId, delaySeconds }) => ({
    id,
    data,
    group: { id: tenantId },
    startAfter: delaySeconds,
  }));
  if (rows.length === 0) return;
  await within(trx, (boss) => boss.insert(name, rows));
  await announceJobs(trx, name);
}

export async function dequeue(trx: Transaction, name: QueueName, ids: string[]) {
  if (ids.length > 0) await within(trx, (boss) => boss.deleteJob(name, ids));
}
