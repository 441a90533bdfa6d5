import { once } from 'node:events';
import { sql } from 'kysely';
import pg from 'pg';
import type { Transaction } from '@/db/connect';
import { log } from '../log';
import { pause } from '../pause';
import { QUEUE_NAMES, type QueueName } from './queues';

const CHANNEL = 'clearview_jobs';
const RECONNECT_MS = 1000;

/** Tells every worker that the queue has new jobs. PostgreSQL sends this only if the transaction commits. */
export async function announceJobs(trx: Transaction, queue: QueueName) {
  await sql`select pg_notify(${CHANNEL}, ${queue})`.execute(trx);
}

/** Calls `wake` for each announcement until the signal aborts. One that is lost only leaves its jobs to the next poll. */
export async function listenForJobs(databaseUrl: string, signal: AbortSignal, wake: (queue: string) => void) {
  while (!signal.aborted) {
    await listenUntilLost(databaseUrl, signal, wake).catch((err) => {
      if (!signal.aborted) log.warn({ err }, 'New jobs wait for the next poll until the database is back');
    });
    await pause(RECONNECT_MS, signal).catch(() => 'stopping');
  }
}

async function listenUntilLost(connectionString: string, signal: AbortSignal, wake: (queue: string) => void) {
  const client = new pg.Client({ connectionString, connectionTimeoutMillis: 15_000, keepAlive: true });
  client.on('error', (err) => log.debug({ err }, 'The connection that listens for jobs was lost'));
  client.on('notification', ({ payload }) => payload && wake(payload));
  try {
    await client.connect();
    await client.query(`listen ${CHANNEL}`);
    // For what was announced while nobody listened.
    for (const queue of QUEUE_NAMES) wake(queue);
    await once(client, 'end', { signal });
  } finally {
    await client.end();
  }
}
