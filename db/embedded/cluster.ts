import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import {
  chmodSync,
  chownSync,
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { type Account, handOver, spawnAs } from './account';
import type { Binaries } from './binaries';
import { EmbeddedPostgresError, reasonIn } from './error';

export const CLUSTER = 'cluster';
export const USER = 'clearview';

export interface Installation {
  dataDir: string;
  account: Account | undefined;
  binaries: Binaries;
  /** Whether data must survive a power cut. */
  durable: boolean;
}

export const logFile = (dataDir: string) => join(dataDir, 'postgres.log');

// Without these, a host with no LANG gets SQL_ASCII, and neither lower() nor pg_trgm works beyond English.
const UNICODE_CTYPE: Partial<Record<NodeJS.Platform, string>> = { darwin: 'en_US.UTF-8', win32: 'en-US' };
const LOCALE_FLAGS = [
  '--encoding=UTF8',
  '--locale=C',
  `--lc-ctype=${UNICODE_CTYPE[process.platform] ?? 'C.UTF-8'}`,
  '--locale-provider=builtin',
  '--builtin-locale=C.UTF-8',
];

/** Makes the cluster unless it is there, and returns its password. */
export async function prepareCluster(installation: Installation): Promise<string> {
  const { dataDir, account } = installation;
  const cluster = join(dataDir, CLUSTER);
  const passwordFile = join(dataDir, 'password');
  mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  if (account) chmodSync(dataDir, 0o711);

  if (!existsSync(cluster)) {
    const password = randomBytes(24).toString('hex');
    writeFileSync(passwordFile, password, { mode: 0o600, flush: true });
    await createCluster(installation, password);
  }
  if (!existsSync(passwordFile)) {
    throw new EmbeddedPostgresError(
      `The database's password file ${passwordFile} is missing. Restore it from a backup.`,
    );
  }
  handOver(account, cluster);
  chmodSync(cluster, 0o700);
  return readFileSync(passwordFile, 'utf8').trim();
}

/** Works under another name until it is done, so that an interrupted first start leaves no half-made cluster. */
async function createCluster({ dataDir, account, binaries, durable }: Installation, password: string) {
  const draft = join(dataDir, 'cluster.new');
  const draftPassword = join(dataDir, 'password.new');
  rmSync(draft, { recursive: true, force: true });
  mkdirSync(draft, { mode: 0o700 });
  handOver(account, draft);
  writeFileSync(draftPassword, password, { mode: 0o600 });
  if (account) chownSync(draftPassword, account.uid, account.gid);

  const output = openSync(logFile(dataDir), 'w', 0o600);
  try {
    const args = (base: string) => [
      `--pgdata=${join(base, 'cluster.new')}`,
      `--pwfile=${join(base, 'password.new')}`,
      `--username=${USER}`,
      '--auth=scram-sha-256',
      ...LOCALE_FLAGS,
      ...(durable ? [] : ['--no-sync']),
    ];
    const [code] = await once(spawnAs(account, dataDir, { path: binaries.initdb, args, output }), 'exit');
    if (code !== 0) {
      const reason = reasonIn(readFileSync(logFile(dataDir), 'utf8'));
      throw new EmbeddedPostgresError(`The database could not be created: ${reason}`);
    }
  } finally {
    closeSync(output);
    rmSync(draftPassword);
  }
  renameSync(draft, join(dataDir, CLUSTER));
}
