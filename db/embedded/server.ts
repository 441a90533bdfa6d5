import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { spawnAs } from './account';
import { CLUSTER, type Installation, logFile } from './cluster';
import { EmbeddedPostgresError, reasonIn } from './error';
import { freePort } from './free-port';
import { tether } from './tether';

export interface Server {
  port: number;
  /** Resolves once the server has ended, for whatever reason. */
  ended: Promise<void>;
  stop(): Promise<void>;
}

// Both pass: a killed server's last query ends, and the next attempt picks another port.
const PASSING_FAULT = /pre-existing shared memory block|could not create any TCP\/IP sockets/;
const RETRY_FOR_MS = 60_000;

/** Starts PostgreSQL on a free loopback port, and resolves once it accepts connections. */
export async function startServer(installation: Installation): Promise<Server> {
  const deadline = Date.now() + RETRY_FOR_MS;
  for (;;) {
    const server = await attemptStart(installation);
    if (server) return server;
    const output = readFileSync(logFile(installation.dataDir), 'utf8');
    if (!PASSING_FAULT.test(output) || Date.now() > deadline) {
      throw new EmbeddedPostgresError(`The database did not start: ${reasonIn(output)}`);
    }
    await sleep(500);
  }
}

async function attemptStart({ dataDir, account, binaries, durable }: Installation): Promise<Server | undefined> {
  const port = await freePort();
  const settings = [
    `port=${port}`,
    'listen_addresses=127.0.0.1',
    'unix_socket_directories=',
    'max_connections=200',
    'timezone=UTC',
    'log_checkpoints=off',
    // The details of an error quote rows, which are customers' data.
    'log_error_verbosity=terse',
    ...(durable ? [] : ['fsync=off', 'full_page_writes=off']),
  ];
  const args = (base: string) => ['-D', join(base, CLUSTER), ...settings.flatMap((setting) => ['-c', setting])];
  const output = openSync(logFile(dataDir), 'w', 0o600);
  const child = spawnAs(account, dataDir, { path: binaries.postgres, args, output });
  closeSync(output);
  await once(child, 'spawn');
  tether(child, 'INT', 'process');

  const ended = new Promise<void>((resolve) => child.once('exit', () => resolve()));
  const isRunning = () => child.exitCode === null && child.signalCode === null;
  const stop = async () => {
    // SIGINT is PostgreSQL's fast shutdown. Windows has no signals, so pg_ctl stands in.
    if (process.platform !== 'win32') child.kill('SIGINT');
    else if (isRunning()) await promisify(execFile)(binaries.pgCtl, ['kill', 'INT', String(child.pid)]);
    await ended;
  };

  // No deadline: recovery after a crash takes as long as it takes.
  while (isRunning()) {
    if (readFileSync(logFile(dataDir), 'utf8').includes('ready to accept connections')) return { port, ended, stop };
    await sleep(25);
  }
  return undefined;
}
