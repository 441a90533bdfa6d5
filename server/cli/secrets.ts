import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { ConfigError, parseConfig } from '@/server/config';
import { writePrivateJson } from './private-file';

const storedSchema = z.strictObject({ AUTH_SECRET: z.string(), CLEARVIEW_ENCRYPTION_KEYS: z.string() }).partial();

type SomeSecrets = z.output<typeof storedSchema>;
export type Secrets = Required<SomeSecrets>;

export const newSecret = () => randomBytes(32).toString('base64');

const secretsFile = (dataDir: string) => join(dataDir, 'secrets.json');

/**
 * The installation's secrets: from the settings, else from `secrets.json`, else new and saved there.
 * A database that is in use never gets a new encryption key, which would leave its credentials unreadable.
 */
export function ensureSecrets(
  dataDir: string,
  given: SomeSecrets,
  { databaseInUse }: { databaseInUse: boolean },
): Secrets {
  const file = secretsFile(dataDir);
  const stored = existsSync(file) ? readStored(file) : {};
  const made: SomeSecrets = {};

  let keys = given.CLEARVIEW_ENCRYPTION_KEYS ?? stored.CLEARVIEW_ENCRYPTION_KEYS;
  if (!keys) {
    if (databaseInUse) {
      throw new ConfigError(
        `The database is in use, but its encryption key is missing. Restore ${file} from a backup, or set CLEARVIEW_ENCRYPTION_KEYS.`,
      );
    }
    keys = made.CLEARVIEW_ENCRYPTION_KEYS = newSecret();
  }

  let authSecret = given.AUTH_SECRET ?? stored.AUTH_SECRET;
  if (!authSecret) {
    if (databaseInUse) console.warn('AUTH_SECRET was missing, so a new one was made. Everyone must sign in again.');
    authSecret = made.AUTH_SECRET = newSecret();
  }

  if (Object.keys(made).length > 0) writePrivateJson(file, { ...stored, ...made });
  return { AUTH_SECRET: authSecret, CLEARVIEW_ENCRYPTION_KEYS: keys };
}

/** Rewrites the encryption keys in `secrets.json`, and returns them as the setting. */
export function changeStoredKeys(dataDir: string, change: (keys: string[]) => string[]): string {
  const stored = readStored(secretsFile(dataDir));
  const keys = change(stored.CLEARVIEW_ENCRYPTION_KEYS?.split(',') ?? []).join(',');
  writePrivateJson(secretsFile(dataDir), { ...stored, CLEARVIEW_ENCRYPTION_KEYS: keys });
  return keys;
}

function readStored(file: string): SomeSecrets {
  const text = readFileSync(file, 'utf8');
  try {
    const { AUTH_SECRET, CLEARVIEW_ENCRYPTION_KEYS } = parseConfig(storedSchema.parse(JSON.parse(text)));
    return { AUTH_SECRET, CLEARVIEW_ENCRYPTION_KEYS };
  } catch {
    // The parser's own message is left out, because it quotes the file.
    throw new ConfigError(`${file} is damaged. Restore it from a backup.`);
  }
}
