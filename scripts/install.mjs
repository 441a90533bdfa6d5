import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, readJson, run } from './project.mjs';

/** @typedef {Record<string, { version?: string, optional?: boolean }>} Packages */

// npm writes this when an install has finished, whoever started it.
const INSTALL_RECORD = 'node_modules/.package-lock.json';

/** Installs the lock file's packages unless they are all there. */
export async function ensureInstalled() {
  const hasRecord = existsSync(join(ROOT, INSTALL_RECORD));
  if (hasRecord && satisfiesLock(readJson(INSTALL_RECORD).packages, readJson('package-lock.json').packages)) return;

  console.log('Installing packages. This takes a minute or two.');
  // `ci` empties node_modules first, which would pull it from under whatever is running.
  const command = hasRecord ? ['install', '--no-save'] : ['ci'];
  // The build needs development packages, also with NODE_ENV=production. Warnings are about the host's older Node.
  const args = [...command, '--include=dev', '--include=optional', '--loglevel=error'];
  await run('npm', args, {
    shell: process.platform === 'win32',
    failure: 'The packages could not be installed. The lines above say why.',
  });
}

/**
 * An optional package may be absent, since most are binaries for other platforms.
 * @param {Packages} installed
 * @param {Packages} locked
 */
export function satisfiesLock(installed, locked) {
  return Object.entries(locked).every(([path, { version, optional }]) => {
    const isProjectItself = path === '';
    return isProjectItself || (installed[path] ? installed[path].version === version : optional === true);
  });
}
