import { z } from 'zod';
import { ADDRESS_POLICIES } from './alerts/vocabulary';
import { CLOUD_NAMES } from './clients/clouds';

const whole = (fallback: number, min: number, max: number) => {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.coerce.number({ error }).int({ error }).min(min, { error }).max(max, { error }).default(fallback);
};

const seconds = (fallback: number, min: number, max: number) => {
  const error = `must be a number of seconds from ${min} to ${max}`;
  return z.coerce.number({ error }).min(min, { error }).max(max, { error }).default(fallback);
};

const configSchema = z.object({
  HOST: z.string().default('127.0.0.1'),
  PORT: whole(3000, 1, 65535),
  CLEARVIEW_URL: z
    .url({ protocol: /^https?$/, error: 'must be an address such as https://clearview.example.com' })
    .optional(),
  CLEARVIEW_DATA_DIR: z.string().optional(),
  CLEARVIEW_POSTGRES_BIN: z.string().optional(),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, { error: 'must be an address such as postgres://user:password@host/database' })
    .optional(),
  AUTH_SECRET: z.string().min(32, { error: 'must be at least 32 characters long' }).optional(),
  CLEARVIEW_ENCRYPTION_KEYS: z
    .string()
    .regex(/^[A-Za-z0-9+/]{43}=(,[A-Za-z0-9+/]{43}=)*$/, {
      error: 'must be one or more 32-byte keys in base64, separated by commas',
    })
    .optional(),
  TRUSTED_PROXIES: whole(0, 0, 10),
  SIGN_IN_TENANT_ID: z.guid({ error: 'must be the id of your own Entra tenant' }).toLowerCase().optional(),
  SIGN_IN_CLIENT_ID: z.guid({ error: 'must be the client id of an app registration' }).optional(),
  SIGN_IN_CLIENT_SECRET: z.string().optional(),
  LOG_LEVEL: z
    .enum(['debug', 'info', 'warn', 'error', 'silent'], { error: 'must be debug, info, warn, error or silent' })
    .default('info'),
  ONBOARDING_CLIENT_ID: z.guid({ error: "must be the platform app's Application (client) ID" }).optional(),
  ONBOARDING_CLIENT_SECRET: z.string().optional(),
  ONBOARDING_REDIRECT_URI: z
    .string()
    .regex(/^https?:\/\/[^/]+\/api\/onboarding\/microsoft\/callback$/, {
      error: "must be Clearview's address followed by /api/onboarding/microsoft/callback",
    })
    .optional(),
  ONBOARDING_CLOUD: z.enum(CLOUD_NAMES, { error: `must be one of ${CLOUD_NAMES.join(', ')}` }).default('commercial'),
  ONBOARDING_WAIT_SEC: seconds(600, 0, 3000),
  WEBHOOK_ADDRESSES: z
    .enum(ADDRESS_POLICIES, { error: `must be one of ${ADDRESS_POLICIES.join(', ')}` })
    .default('public'),
  MAIL_OUTBOX_URL: z
    .url({ protocol: /^https?$/, error: 'must be an address such as https://outlook.office.com/mail' })
    .optional(),
  MAIL_PER_MINUTE: whole(30, 1, 10_000),
  MAIL_RETRY_BASE_DELAY_SEC: seconds(60, 0, 3600),
  MAIL_HTTP_TIMEOUT_SEC: seconds(60, 0.1, 600),
  WORKER_CONCURRENCY: whole(8, 1, 64),
  SCAN_TENANT_CONCURRENCY: whole(4, 1, 64),
  SCAN_TARGET_TIMEOUT_SEC: seconds(3600, 1, 43_200),
  SCAN_TARGET_MAX_RETRIES: whole(2, 0, 10),
  SCAN_RETRY_BASE_DELAY_SEC: seconds(2, 0, 600),
  SCAN_JOB_POLL_INTERVAL_SEC: seconds(3, 0.5, 600),
  SCAN_HTTP_TIMEOUT_SEC: seconds(30, 0.1, 600),
  SCAN_HTTP_MAX_RETRIES: whole(3, 0, 20),
  SCAN_LIST_PAGE_SIZE: whole(5000, 1, 5000),
  SCAN_MAX_ITEMS_PER_LIST: whole(50_000, 1, 10_000_000),
});

export type Config = z.output<typeof configSchema>;

/** A setting that cannot be used. The message is one line and never repeats the value, which may be a secret. */
export class ConfigError extends Error {
  override readonly name = 'ConfigError';
}

export function parseConfig(env: Record<string, string | undefined>): Config {
  const given = Object.fromEntries(Object.entries(env).filter(([, value]) => value?.trim()));
  const result = configSchema.safeParse(given);
  if (result.success) return checkSignInSettings(result.data);
  const [issue] = result.error.issues;
  throw new ConfigError(`The setting ${issue?.path.join('.')} ${issue?.message}.`);
}

function checkSignInSettings(settings: Config) {
  const names = ['SIGN_IN_TENANT_ID', 'SIGN_IN_CLIENT_ID', 'SIGN_IN_CLIENT_SECRET'] as const;
  const [given, missing] = [names.find((name) => settings[name]), names.find((name) => !settings[name])];
  if (given && missing) throw new ConfigError(`The setting ${missing} is missing, and ${given} needs it.`);
  return settings;
}

let loaded: Config | undefined;

/** This process's settings, read on first use so that a build needs none. */
export function config(): Config {
  loaded ??= parseConfig(process.env);
  return loaded;
}

/** For the settings that the launcher fills in, and that a process started by other means must be given. */
export function required(name: 'DATABASE_URL' | 'AUTH_SECRET' | 'CLEARVIEW_ENCRYPTION_KEYS'): string {
  const value = config()[name];
  if (!value) throw new ConfigError(`The setting ${name} is missing.`);
  return value;
}
