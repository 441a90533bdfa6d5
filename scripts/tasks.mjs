import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildBundles, buildWeb } from './build.mjs';
import { ROOT, runTool, TaskError } from './project.mjs';

/** @typedef {(args: string[]) => Promise<void>} Task */

/**
 * Becomes the launcher, which reads its command from this process's arguments. It has the web app built itself, once
 * it knows that the settings are good.
 * @type {Task}
 */
async function launch() {
  await buildBundles();
  await import(pathToFileURL(join(ROOT, 'dist', 'cli.mjs')).href);
}

async function build() {
  await buildBundles();
  await buildWeb();
}

/** @type {Task} */
const lint = (args) => runTool('@biomejs/biome', ['check', ...args]);

async function typecheck() {
  await runTool('next', ['typegen']);
  await runTool('typescript', []);
}

/** @type {Task} */
const testUnit = (args) => runTool('vitest', ['run', '--project=unit', '--project=database', ...args]);

/** @type {Task} */
async function testEndToEnd(args) {
  await build();
  await runTool('playwright', ['test', ...args]);
}

/** @type {Record<string, Task>} */
const TASKS = {
  demo: launch,
  start: launch,
  dev: launch,
  'reset-link': launch,
  'reset-two-step': launch,
  'rotate-key': launch,
  'drop-old-keys': launch,
  build,
  lint,
  typecheck,
  'test:unit': testUnit,
  'test:e2e': testEndToEnd,
  async test() {
    await lint([]);
    await typecheck();
    await testUnit([]);
    await testEndToEnd([]);
  },
  async 'test:recordings'(args) {
    if (!process.env.CLEARVIEW_RECORDINGS_DIR) {
      throw new TaskError('Set CLEARVIEW_RECORDINGS_DIR to the directory that holds the recorded responses.');
    }
    await runTool('vitest', ['run', '--project=recordings', ...args]);
  },
  async bench(args) {
    await buildBundles();
    await runTool('tsx', ['bench/main.ts', ...args]);
  },
  'db:types': () => runTool('tsx', ['db/testing/write-schema-types.ts']),
};

/**
 * @param {string | undefined} name
 * @param {string[]} args
 */
export async function runTask(name, args) {
  const task = name && Object.hasOwn(TASKS, name) ? TASKS[name] : undefined;
  if (!task) throw new TaskError(`Name one of these tasks: ${Object.keys(TASKS).join(', ')}.`, 2);
  await task(args);
}
