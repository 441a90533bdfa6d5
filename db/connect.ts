import { Kysely, type Transaction as KyselyTransaction, PostgresDialect } from 'kysely';
import pg from 'pg';
import { log } from '@/server/log';
import type { DB } from './schema';

export type Database = Kysely<DB>;
export type Transaction = KyselyTransaction<DB>;

export function connect(url: string, { poolSize = 10 } = {}): Database {
  const pool = new pg.Pool({ connectionString: url, max: poolSize, connectionTimeoutMillis: 15_000 });
  // Without listeners, a connection that the server drops would end the process. Its queries fail by themselves.
  pool.on('error', (err) => log.warn({ err }, 'An idle database connection was lost'));
  pool.on('connect', (client) => client.on('error', (err) => log.debug({ err }, 'A database connection was lost')));
  return new Kysely<DB>({ dialect: new PostgresDialect({ pool }) });
}
