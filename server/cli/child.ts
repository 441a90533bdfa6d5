import { type ChildProcess, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { tether } from '@/db/embedded/tether';

export interface Program {
  /** As in "The worker stopped". */
  name: string;
  /** For Node. */
  args: string[];
  env: NodeJS.ProcessEnv;
  /** How long it may take to stop before it is killed. */
  graceMs: number;
  /** Gives it a channel for `process.send`. */
  sendsMessages?: boolean;
  /** Lines of its standard output that are not passed on. */
  noise?: RegExp;
}

export interface Child {
  process: ChildProcess;
  /** Says how it ended, such as "exit code 1". */
  ended: Promise<string>;
  stop(): Promise<void>;
}

const HAS_PROCESS_GROUPS = process.platform !== 'win32';

/** Starts a program in a process group of its own, so that Ctrl-C reaches only the launcher, which keeps the order. */
export function startChild({ args, env, graceMs, sendsMessages, noise }: Program): Child {
  const child = spawn(process.execPath, args, {
    env,
    detached: HAS_PROCESS_GROUPS,
    stdio: ['ignore', noise ? 'pipe' : 'inherit', 'inherit', sendsMessages ? 'ipc' : 'ignore'],
  });
  tether(child, 'TERM', 'group');
  if (child.stdout && noise) {
    createInterface(child.stdout).on('line', (line) => {
      if (!noise.test(line)) console.log(line);
    });
  }

  const ended = new Promise<string>((resolve) => {
    child.on('error', (error) => resolve(error.message));
    child.once('exit', (code, signal) => {
      killGroup(child);
      resolve(signal ?? `exit code ${code}`);
    });
  });
  const stop = async () => {
    child.kill('SIGTERM');
    const deadline = setTimeout(() => child.kill('SIGKILL'), graceMs);
    await ended;
    clearTimeout(deadline);
  };
  return { process: child, ended, stop };
}

/** Ends what the child left behind, which could otherwise hold on to its port. */
function killGroup({ pid }: ChildProcess) {
  if (!HAS_PROCESS_GROUPS || pid === undefined) return;
  try {
    process.kill(-pid, 'SIGKILL');
  } catch (error) {
    // An empty group is ESRCH, or on macOS EPERM while its last member is being reaped.
    if (!['ESRCH', 'EPERM'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
  }
}
