import { sql } from 'kysely';
import { Migrator } from 'kysely/migration';
import { installQueues } from '@/server/queue/install-queues';
import { connect, type Database } from './connect';
import { MIGRATIONS } from './migrations';

const MIGRATION_LOCK = sql`hashtextextended('clearview.migrate', 0)`;

/** Brings the tables and the queues up to date. Processes that start together take turns. */
export async function migrate(url: string): Promise<void> {
  const db = connect(url, { poolSize: 2 });
  try {
    await db.connection().execute(async (lockHolder) => {
      // Released when the connection closes, below.
      await sql`select pg_advisory_lock(${MIGRATION_LOCK})`.execute(lockHolder);
      await refuseNewerDatabase(db);
      const migrator = new Migrator({ db, provider: { getMigrations: async () => MIGRATIONS } });
      const { error } = await migrator.migrateToLatest();
      if (error) throw error;
      await installQueues(url);
    });
  } finally {
    await db.destroy();
  }
}

async function refuseNewerDatabase(db: Database) {
  const table = await sql<{ name: string | null }>`select to_regclass('kysely_migration') as name`.execute(db);
  if (!table.rows[0]?.name) return;
  const applied = await sql<{ name: string }>`select name from kysely_migration`.execute(db);
  const unknown = applied.rows.find(({ name }) => !(name in MIGRATIONS));
  if (unknown) {
    throw new Error(`The database was upgraded by a newer Clearview (migration ${unknown.name}). Run that version.`);
  }
}
