import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { connect } from '@/db/connect';
import { runningServerUrl } from '@/db/embedded/running-server';
import { migrate } from '@/db/migrate';
import { systemActor } from '@/server/access/actor';
import type { Context } from '@/server/access/use-case';
import { ConfigError } from '@/server/config';
import { prepareDataDirectory } from './data-directory';
import { openDatabase } from './database';
import { DirectoryInUseError, lockDirectory } from './directory-lock';
import { Lifetime } from './lifetime';
import { MODES } from './modes';
import { ensureSecrets } from './secrets';
import { readEnvironment, resolveSettings, type Settings } from './settings';

export interface Maintenance extends Context {
  settings: Settings;
  /** Whether Clearview itself is running on the same data directory. */
  running: boolean;
}

/** Does one chore on the real installation's database, whether Clearview is running or not. */
export async function maintain(chore: (maintenance: Maintenance) => Promise<void>) {
  const settings = resolveSettings(MODES.start, readEnvironment());
  const { config, dataDir } = settings;
  const embedded = join(dataDir, 'postgres');
  if (!config.DATABASE_URL && !existsSync(embedded)) throw new ConfigError(`There is no database in ${dataDir}.`);
  prepareDataDirectory(dataDir, 'real');
  using lock = await lockDirectory(dataDir).catch((error) => {
    if (error instanceof DirectoryInUseError) return undefined;
    throw error;
  });

  const lifetime = new Lifetime();
  await lifetime.run(async () => {
    const url = lock
      ? (await openDatabase(settings, lifetime)).url
      : (config.DATABASE_URL ?? runningServerUrl(embedded));
    Object.assign(process.env, settings.env, ensureSecrets(dataDir, config, { databaseInUse: true }));
    if (lock) await migrate(url);
    const db = connect(url, { poolSize: 2 });
    lifetime.onStop(() => db.destroy());
    await chore({ db, actor: systemActor('Command line'), settings, running: !lock });
    lifetime.end();
  });
}
