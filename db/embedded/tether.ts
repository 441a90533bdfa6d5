import { type ChildProcess, spawn } from 'node:child_process';

/**
 * Has a shell command run if this process dies, even by SIGKILL, before the returned function is called.
 * The shell waits on a pipe, which the system closes however this process ends.
 */
export function runIfThisProcessDies(...command: string[]): () => void {
  const watcher = spawn('/bin/sh', ['-c', 'read _; "$@"', 'sh', ...command], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  return () => watcher.kill('SIGKILL');
}

/** Keeps a detached child, or its whole group, from outliving this process. On Windows, Node sees to that itself. */
export function tether(child: ChildProcess, signal: 'INT' | 'TERM', reach: 'process' | 'group') {
  if (process.platform === 'win32' || child.pid === undefined) return;
  const target = reach === 'group' ? -child.pid : child.pid;
  child.once('exit', runIfThisProcessDies('kill', '-s', signal, '--', String(target)));
}
