import { sql } from 'kysely';
import type { Database } from '@/db/connect';

/** Reads every row of every table, the queue's too, and tells whether a text is in there, as such or as bytes. */
export async function searchDatabase(db: Database) {
  const tables = await sql<{ name: string }>`
    select schemaname || '.' || tablename as name from pg_tables where schemaname in ('public', 'pgboss')`.execute(db);
  let everything = '';
  for (const { name } of tables.rows) {
    everything += JSON.stringify((await sql`select t::text from ${sql.table(name)} as t`.execute(db)).rows);
  }
  return (text: string) => everything.includes(text) || everything.includes(Buffer.from(text).toString('hex'));
}
