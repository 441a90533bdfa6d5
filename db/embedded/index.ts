import { join, resolve } from 'node:path';
import { databaseAccount } from './account';
import { prepareBinaries } from './binaries';
import { CLUSTER, prepareCluster } from './cluster';
import { connectionUrl, isWrongPassword, queryOnce } from './connection';
import { EmbeddedPostgresError } from './error';
import { stopLeftoverServer } from './leftover-server';
import { DATABASE } from './running-server';
import { type Server, startServer } from './server';

export { EmbeddedPostgresError };

export interface EmbeddedPostgres {
  url: string;
  /** Resolves once the server has ended, whether it was stopped or crashed. */
  ended: Promise<void>;
  stop(): Promise<void>;
}

/**
 * Runs PostgreSQL on `directory`, which it fills on first use. The caller must be the directory's only user: a server
 * that is found running there is stopped. `durable: false` gives up safety in a power cut for speed.
 */
export async function startEmbeddedPostgres(
  directory: string,
  { durable = true, programs = process.env.CLEARVIEW_POSTGRES_BIN } = {},
): Promise<EmbeddedPostgres> {
  const account = databaseAccount();
  const installation = { dataDir: resolve(directory), account, binaries: prepareBinaries(account, programs), durable };
  let server: Server | undefined;
  const stop = async () => {
    await server?.stop();
    installation.binaries.release();
  };
  try {
    const password = await prepareCluster(installation);
    await stopLeftoverServer(join(installation.dataDir, CLUSTER), password);
    server = await startServer(installation);
    await createDatabase(connectionUrl(server.port, password, 'postgres'));
    return { url: connectionUrl(server.port, password, DATABASE), ended: server.ended, stop };
  } catch (error) {
    await stop();
    if (!isWrongPassword(error)) throw error;
    const file = join(installation.dataDir, 'password');
    throw new EmbeddedPostgresError(`${file} does not hold the database's password. Restore it from a backup.`);
  }
}

async function createDatabase(adminUrl: string) {
  const existing = await queryOnce(adminUrl, 'select from pg_database where datname = $1', [DATABASE]);
  if (existing.length === 0) await queryOnce(adminUrl, `create database ${DATABASE}`);
}
