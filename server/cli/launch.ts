import { checkCanListen } from './address';
import { prepareDataDirectory } from './data-directory';
import { openDatabase } from './database';
import { forgetDemo } from './demo-file';
import { lockDirectory } from './directory-lock';
import { Lifetime } from './lifetime';
import type { Mode } from './modes';
import { ensureSecrets } from './secrets';
import { readEnvironment, resolveSettings } from './settings';

/** Runs Clearview until it is told to stop. Whatever can be refused is refused before the slow steps. */
export async function launch(mode: Mode) {
  const settings = resolveSettings(mode, readEnvironment());
  const { config, dataDir } = settings;
  await checkCanListen(config.HOST, config.PORT);
  prepareDataDirectory(dataDir, mode.kind);
  using _lock = await lockDirectory(dataDir);
  forgetDemo(dataDir);

  const lifetime = new Lifetime();
  endOnSignals(lifetime);
  await lifetime.run(async () => {
    const database = await openDatabase(settings, lifetime);
    const secrets = ensureSecrets(dataDir, config, { databaseInUse: database.inUse });
    Object.assign(process.env, settings.env, secrets, { DATABASE_URL: database.url });

    // Loaded only now, because the product's modules read their settings from the environment just completed.
    const { startServices } = await import('./services');
    await startServices(mode, settings, database.url, lifetime);
  });
}

/** A repeated signal changes nothing: npm passes on the one that the terminal has already sent to us. */
function endOnSignals(lifetime: Lifetime) {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => lifetime.end());
}
