import pg from 'pg';
import { USER } from './cluster';

export const connectionUrl = (port: number, password: string, database: string) =>
  `postgres://${USER}:${password}@127.0.0.1:${port}/${database}?sslmode=disable`;

/** Runs one statement on a connection of its own. */
export async function queryOnce(url: string, text: string, values: unknown[] = []) {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  await client.connect();
  try {
    return (await client.query<Record<string, unknown>>(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** The server is there, but is starting, recovering or shutting down. */
export const isInTransition = (error: unknown) => error instanceof pg.DatabaseError && error.code === '57P03';

export const isWrongPassword = (error: unknown) => error instanceof pg.DatabaseError && error.code === '28P01';
