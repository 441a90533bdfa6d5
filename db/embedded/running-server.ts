import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLUSTER } from './cluster';
import { connectionUrl } from './connection';

export const DATABASE = 'clearview';

/** The address of the server that another launcher is running on `directory`. */
export function runningServerUrl(directory: string): string {
  const port = Number(readFileSync(join(directory, CLUSTER, 'postmaster.pid'), 'utf8').split('\n')[3]);
  return connectionUrl(port, readFileSync(join(directory, 'password'), 'utf8').trim(), DATABASE);
}
