import { type ChildProcess, spawn } from 'node:child_process';

// `read` returns when the pipe closes, which the system sees to however this process ends.
const WATCH = 'read _; kill -s "$0" -- "$1"';

/**
 * Has `signal` sent to a detached child (or to its whole group) if this process dies first, even by SIGKILL.
 * Windows needs none of it: there, Node's children end with their parent.
 */
export function tether(child: ChildProcess, signal: 'INT' | 'TERM', reach: 'process' | 'group') {
  if (process.platform === 'win32' || child.pid === undefined) return;
  const target = reach === 'group' ? -child.pid : child.pid;
  const watcher = spawn('/bin/sh', ['-c', WATCH, signal, String(target)], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  child.once('exit', () => watcher.kill('SIGKILL'));
}
