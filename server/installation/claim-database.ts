import type { Database } from '@/db/connect';
import { ConfigError } from '../config';

/** Marks a new database as holding sample data or real data, and refuses one that holds the other. */
export async function claimDatabase(db: Database, kind: 'demo' | 'real') {
  await db.updateTable('installation').set({ kind }).where('kind', 'is', null).execute();
  const installation = await db.selectFrom('installation').select('kind').executeTakeFirstOrThrow();
  if (installation.kind !== kind) {
    throw new ConfigError(`This database holds ${installation.kind} data, which never mixes with ${kind} data.`);
  }
}
