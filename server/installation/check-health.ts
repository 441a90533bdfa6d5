import { sql } from 'kysely';
import { z } from 'zod';
import type { Database } from '@/db/connect';
import { log } from '../log';

export const WORKER_SILENT_AFTER = sql<Date>`now() - interval '20 seconds'`;

export const healthSchema = z
  .object({
    status: z.enum(['ok', 'down']),
    database: z.enum(['ok', 'down']),
    worker: z.enum(['ok', 'down', 'unknown']),
  })
  .meta({ id: 'Health' });

export type Health = z.output<typeof healthSchema>;

export async function checkHealth(db: Database): Promise<Health> {
  try {
    const worker = await db
      .selectFrom('worker_heartbeats')
      .select('id')
      .where('seen_at', '>', WORKER_SILENT_AFTER)
      .executeTakeFirst();
    const status = worker ? 'ok' : 'down';
    return { status, database: 'ok', worker: status };
  } catch (err) {
    log.error({ err }, 'The health check could not reach the database');
    return { status: 'down', database: 'down', worker: 'unknown' };
  }
}
