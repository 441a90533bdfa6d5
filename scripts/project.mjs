import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Ends the task with one line, or with none where a tool has already said what is wrong. */
export class TaskError extends Error {
  constructor(message = '', exitCode = 1) {
    super(message);
    this.exitCode = exitCode;
  }
}

/** @param {string} file relative to the project */
export const readJson = (file) => JSON.parse(readFileSync(join(ROOT, file), 'utf8'));

const STOP_SIGNALS = /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP']);

/**
 * Runs a program in the foreground and passes stop signals on to it. Throws unless it succeeds.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions & { failure?: string }} [options]
 */
export async function run(program, args, { failure, ...options } = {}) {
  const child = spawn(program, args, { cwd: ROOT, stdio: 'inherit', ...options });
  /** @param {NodeJS.Signals} signal */
  const forward = (signal) => child.kill(signal);
  for (const signal of STOP_SIGNALS) process.on(signal, forward);
  const [code, endedBy] = /** @type {[number | null, NodeJS.Signals]} */ (await once(child, 'exit'));
  for (const signal of STOP_SIGNALS) process.off(signal, forward);
  const exitCode = code ?? 128 + constants.signals[endedBy];
  // Having been told to stop, do not go on to the next step, however well the program took it.
  if (child.killed) throw new TaskError('', exitCode);
  if (exitCode !== 0) throw new TaskError(failure, exitCode);
}

/**
 * Runs an installed package's command on this Node, whatever `node` means on the PATH.
 * @param {string} packageName
 * @param {string[]} args
 * @param {Parameters<typeof run>[2]} [options]
 */
export function runTool(packageName, args, options) {
  const directory = join('node_modules', packageName);
  const { bin } = readJson(join(directory, 'package.json'));
  const entry = typeof bin === 'string' ? bin : Object.values(bin)[0];
  return run(process.execPath, [join(ROOT, directory, entry), ...args], options);
}
