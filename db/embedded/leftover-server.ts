import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { connectionUrl, isInTransition, queryOnce } from './connection';
import { EmbeddedPostgresError } from './error';

const PATIENCE_MS = 60_000;

/**
 * Deals with the postmaster.pid of an earlier run. Its process id may belong to anything by now, and a copied cluster
 * names the original's server, so a process is stopped only after it has proved that it serves this very directory.
 */
export async function stopLeftoverServer(cluster: string, password: string) {
  const pidFile = join(cluster, 'postmaster.pid');
  const deadline = Date.now() + PATIENCE_MS;
  for (let text = readIfPresent(pidFile); text !== undefined; text = readIfPresent(pidFile)) {
    const [pid, , , port] = text.split('\n').map(Number);
    const state = pid && port ? await serverState(cluster, connectionUrl(port, password, 'postgres')) : 'gone';
    // Removing the file is safe: PostgreSQL also refuses a cluster whose shared memory is still in use.
    if (!pid || state === 'gone') return rmSync(pidFile, { force: true });
    if (state === 'serving') process.kill(pid, 'SIGINT');
    if (Date.now() > deadline) {
      throw new EmbeddedPostgresError(`An earlier database server (process ${pid}) is still using ${cluster}.`);
    }
    await sleep(100);
  }
}

function readIfPresent(file: string): string | undefined {
  try {
    return readFileSync(file, 'utf8');
  } catch (error) {
    if (existsSync(file)) throw error;
    return undefined;
  }
}

async function serverState(cluster: string, url: string): Promise<'serving' | 'in transition' | 'gone'> {
  const marker = `probe-${randomUUID()}`;
  writeFileSync(join(cluster, marker), '');
  try {
    const [row] = await queryOnce(url, 'select size from pg_stat_file($1, true)', [marker]);
    return row?.size === '0' ? 'serving' : 'gone';
  } catch (error) {
    // Any other failure means that the port is closed, or that a stranger has it now.
    return isInTransition(error) ? 'in transition' : 'gone';
  } finally {
    rmSync(join(cluster, marker));
  }
}
