import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseEnv } from 'node:util';
import { type Config, parseConfig } from '@/server/config';
import { localAddress, publicAddress } from './address';
import { demoPlatformSettings } from './demo-platform-app';
import type { Mode } from './modes';

type Environment = Record<string, string | undefined>;

export interface Settings {
  config: Config;
  /** What the launcher and its children run with. The database and the secrets are added once they are known. */
  env: Environment;
  dataDir: string;
  /** Where people find the portal. */
  url: string;
  /** Where the launcher finds it. */
  localUrl: string;
}

// Blank rather than absent, or Next would fill them in again from .env.
const HIDDEN_FROM_DEMO = { DATABASE_URL: '', AUTH_SECRET: '', CLEARVIEW_ENCRYPTION_KEYS: '' };

// Webhooks are not sent with `fetch`, so it is this setting that keeps them on the demo's machine.
const FORCED_ON_DEMO = { ...HIDDEN_FROM_DEMO, WEBHOOK_ADDRESSES: 'loopback' };

/** The process's environment, with `.env` filling its gaps. */
export function readEnvironment(): Environment {
  return { ...(existsSync('.env') ? parseEnv(readFileSync('.env', 'utf8')) : {}), ...process.env };
}

export function resolveSettings(mode: Mode, given: Environment): Settings {
  const env =
    mode.kind === 'demo'
      ? { ...given, ...FORCED_ON_DEMO, SCAN_JOB_POLL_INTERVAL_SEC: given.SCAN_JOB_POLL_INTERVAL_SEC?.trim() || '0.5' }
      : { ...given, CLEARVIEW_SIMULATOR_URL: '' };
  const config = parseConfig(env);
  const url = config.CLEARVIEW_URL?.replace(/\/+$/, '') ?? publicAddress(config.HOST, config.PORT);
  return {
    config,
    env: {
      ...env,
      NODE_ENV: mode.reloads ? 'development' : 'production',
      LOG_LEVEL: config.LOG_LEVEL,
      PORT: String(config.PORT),
      CLEARVIEW_URL: url,
      AUTH_URL: url,
      ...(mode.kind === 'demo' && demoPlatformSettings(url)),
    },
    dataDir: resolve(config.CLEARVIEW_DATA_DIR ?? mode.defaultDataDir),
    url,
    localUrl: localAddress(config.HOST, config.PORT),
  };
}
