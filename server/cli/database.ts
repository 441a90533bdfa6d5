import { join } from 'node:path';
import { startEmbeddedPostgres } from '@/db/embedded';
import { logFile } from '@/db/embedded/cluster';
import { queryOnce } from '@/db/embedded/connection';
import { ConfigError } from '@/server/config';
import type { Lifetime } from './lifetime';
import type { Settings } from './settings';

export interface OpenDatabase {
  url: string;
  /** Whether Clearview has made its tables there before. */
  inUse: boolean;
}

/** The database of DATABASE_URL, or else the embedded one, which then runs for as long as `lifetime`. */
export async function openDatabase({ config, dataDir }: Settings, lifetime: Lifetime): Promise<OpenDatabase> {
  if (config.DATABASE_URL) return lifetime.unlessEnded(inspect(config.DATABASE_URL).catch(explainUnreachable));

  const directory = join(dataDir, 'postgres');
  const postgres = await startEmbeddedPostgres(directory, { programs: config.CLEARVIEW_POSTGRES_BIN });
  lifetime.onStop(postgres.stop);
  void postgres.ended.then(() => lifetime.fail(new Error(`The database stopped. ${logFile(directory)} may say why.`)));
  return inspect(postgres.url);
}

async function inspect(url: string): Promise<OpenDatabase> {
  const [row] = await queryOnce(url, `select to_regclass('kysely_migration') is not null as migrated`);
  return { url, inUse: row?.migrated === true };
}

function explainUnreachable(cause: NodeJS.ErrnoException): never {
  // A host with several addresses fails with an AggregateError, which has a code but no message.
  throw new ConfigError(`The database of DATABASE_URL cannot be used: ${cause.message || cause.code}.`, { cause });
}
