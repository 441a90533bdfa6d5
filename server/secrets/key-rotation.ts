import { sql } from 'kysely';
import type { Database, Transaction } from '@/db/connect';
import type { Context } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { required } from '../config';
import { AppError } from '../errors';
import { WORKER_SILENT_AFTER } from '../installation/check-health';
import { keyIds, type Sealed, seal, unseal } from './encryption';

/** Found from the schema, so that a new table of secrets cannot be forgotten. Its rows must be sealed with their `id`. */
async function sealedTables(db: Database) {
  const { rows } = await sql<{ name: string }>`
    select table_name as name from information_schema.columns
    where table_schema = current_schema() and column_name = 'ciphertext' order by 1`.execute(db);
  return rows.map(({ name }) => sql.table(name));
}

/** Each key that is configured or in use, with how many secrets it has encrypted. */
export async function describeKeys(db: Database, keys = required('CLEARVIEW_ENCRYPTION_KEYS')) {
  const all = (await sealedTables(db)).map((table) => sql`select key_id from ${table}`);
  const { rows } = await sql<{ key_id: string; secrets: number }>`
    select key_id, count(*)::int as secrets from (${sql.join(all, sql` union all `)}) sealed
    where key_id is not null group by 1 order by 1`.execute(db);
  const configured = keyIds(keys);
  return [...new Set([...configured, ...rows.map((row) => row.key_id)])].map((id) => ({
    id,
    state:
      id === configured[0] ? ('current' as const) : configured.includes(id) ? ('old' as const) : ('missing' as const),
    secrets: rows.find((row) => row.key_id === id)?.secrets ?? 0,
  }));
}

/** Moves all that an old key opens to the first key, and says how many secrets that were. Readers never wait for it. */
export const reencrypt = ({ db, actor }: Context, keys = required('CLEARVIEW_ENCRYPTION_KEYS')) =>
  db.transaction().execute(async (trx) => {
    const secrets = await resealAll(trx, keys);
    await recordAudit(trx, actor, { action: 'encryption.reencrypted', after: { key_id: keyIds(keys)[0], secrets } });
    return secrets;
  });

async function resealAll(trx: Transaction, keys: string) {
  const [current, ...old] = keyIds(keys);
  const behind = await trx
    .selectFrom('worker_heartbeats')
    .select('id')
    .where('seen_at', '>', WORKER_SILENT_AFTER)
    .where(sql<boolean>`${current} <> all(key_ids)`)
    .executeTakeFirst();
  if (behind)
    throw new AppError('conflict', 'A running worker does not have the new key. Restart it with that key first.');

  let moved = 0;
  for (const table of await sealedTables(trx)) {
    // Locked, so that a secret which a worker is retiring or replacing is not written back.
    const { rows } = await sql<Sealed & { id: string }>`
      select id, key_id, ciphertext from ${table} where key_id = any(${old}) order by id for no key update`.execute(
      trx,
    );
    for (const row of rows) {
      const { key_id, ciphertext } = seal(unseal(row, row.id, keys), row.id, keys);
      await sql`update ${table} set key_id = ${key_id}, ciphertext = ${ciphertext} where id = ${row.id}`.execute(trx);
    }
    moved += rows.length;
  }
  return moved;
}
