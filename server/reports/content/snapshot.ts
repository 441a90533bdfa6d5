import { sql } from 'kysely';
import type { Database } from '@/db/connect';
import { HOUR_MS, now } from '@/server/clock';
import { lockFindings } from '@/server/findings/events';
import type { ReportSpec } from '../report-spec';
import { requireFindingsRecord } from './findings-since';

/** Reads from one view of the database. A caller that brings its own transaction answers for its isolation. */
export async function inSnapshot<Result>(db: Database, spec: ReportSpec, read: (db: Database) => Promise<Result>) {
  const readWithoutJit = async (trx: Database) => {
    // Compiling these statements takes longer than running them.
    await sql`set local jit = off`.execute(trx);
    await requireFindingsRecord(trx, spec);
    return read(trx);
  };
  if (db.isTransaction) return readWithoutJit(db);
  await awaitWriters(db, spec);
  return db.transaction().setIsolationLevel('repeatable read').setAccessMode('read only').execute(readWithoutJit);
}

/** A scan can date its findings just before midnight and commit them just after. A report made in between must wait. */
async function awaitWriters(db: Database, { period, customers }: ReportSpec) {
  const sinceEnd = now().getTime() - period.end.getTime();
  if (sinceEnd < 0 || sinceEnd > HOUR_MS) return;
  for (const { id } of customers) await db.transaction().execute((trx) => lockFindings(trx, [id]));
}
