import { describeKeys, reencrypt } from '@/server/secrets/key-rotation';
import type { Maintenance } from './maintenance';
import { changeStoredKeys, newSecret } from './secrets';

/** For keys that the launcher keeps in secrets.json. A running Clearview would not learn of the change. */
function requireOwnKeys({ settings, running }: Maintenance) {
  if (settings.config.CLEARVIEW_ENCRYPTION_KEYS) {
    throw new Error('The keys come from CLEARVIEW_ENCRYPTION_KEYS. Change them there, and re-encrypt under Settings.');
  }
  if (running) throw new Error('Stop Clearview first.');
}

export async function rotateKey(maintenance: Maintenance) {
  requireOwnKeys(maintenance);
  const { db, actor, settings } = maintenance;
  // Saved before it is used, so that no crash leaves a secret without its key.
  const keys = changeStoredKeys(settings.dataDir, (old) => [newSecret(), ...old]);
  await reencrypt({ db, actor }, keys);
  for (const { id, state, secrets } of await describeKeys(db, keys))
    console.log(`${id}  ${state.padEnd(7)}  ${secrets}`);
  console.log('Back up secrets.json now. Its old keys still open older backups; drop-old-keys removes them.');
}

export async function dropOldKeys(maintenance: Maintenance) {
  requireOwnKeys(maintenance);
  const old = (await describeKeys(maintenance.db)).filter(({ state }) => state === 'old');
  const needed = old.find(({ secrets }) => secrets > 0);
  if (needed) throw new Error(`Key ${needed.id} is still in use. Re-encrypt first, under Settings or with rotate-key.`);
  changeStoredKeys(maintenance.settings.dataDir, (keys) => keys.slice(0, 1));
  console.log(`Old keys dropped: ${old.length}.`);
}
