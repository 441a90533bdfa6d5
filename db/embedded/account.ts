import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { chownSync, closeSync, lchownSync, openSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { EmbeddedPostgresError } from './error';

export interface Account {
  uid: number;
  gid: number;
}

const NOBODY: Account = { uid: 65534, gid: 65534 };

/** PostgreSQL refuses to run as root. For everyone else it runs as they do, and there is no account to switch to. */
export const databaseAccount = (): Account | undefined => (process.getuid?.() === 0 ? NOBODY : undefined);

/** Asks the system, because modes alone do not settle it: there are also access lists and links. */
export function canEnter(account: Account, directory: string): boolean {
  return spawnSync('/bin/sh', ['-c', 'cd "$0"', directory], { ...account, cwd: '/', stdio: 'ignore' }).status === 0;
}

/** Gives a directory tree to `account`, such as a new cluster or one that root restored from a backup. */
export function handOver(account: Account | undefined, directory: string) {
  if (!account || statSync(directory).uid === account.uid) return;
  for (const entry of readdirSync(directory, { recursive: true, withFileTypes: true })) {
    lchownSync(join(entry.parentPath, entry.name), account.uid, account.gid);
  }
  chownSync(directory, account.uid, account.gid);
}

interface Program {
  path: string;
  /** Is given the path by which the program can reach the data directory. */
  args(dataDir: string): string[];
  /** The open file that receives all its output. */
  output: number;
}

/**
 * Starts one of PostgreSQL's programs on `dataDir`, in a process group of its own so that Ctrl-C does not stop the
 * database before its clients. Where a parent directory is closed to the account, as /root is, the program inherits
 * the open directory and reaches it through /proc: the data stays where it was asked to be, and no mode is loosened.
 */
export function spawnAs(account: Account | undefined, dataDir: string, { path, args, output }: Program): ChildProcess {
  if (process.platform === 'win32') {
    return spawn(path, args(dataDir), { stdio: ['ignore', output, output], windowsHide: true });
  }
  // A bare environment keeps the caller's PG* settings and language out of it.
  const env = { PATH: '/usr/bin:/bin', LC_ALL: 'C', NODE_ENV: process.env.NODE_ENV };
  const options = { ...account, cwd: '/', env, detached: true };
  if (!account || canEnter(account, dataDir)) {
    return spawn(path, args(dataDir), { ...options, stdio: ['ignore', output, output] });
  }
  if (process.platform !== 'linux') {
    throw new EmbeddedPostgresError(`The database cannot enter ${dataDir}. Run Clearview as an ordinary user.`);
  }
  const directory = openSync(dataDir, 'r');
  try {
    return spawn(path, args('/proc/self/fd/3'), { ...options, stdio: ['ignore', output, output, directory] });
  } finally {
    closeSync(directory);
  }
}
