import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '@/db/embedded/free-port';
import { ROOT } from '@/scripts/project.mjs';
import { type DemoDetails, demoFile } from '@/server/cli/demo-file';

export type LaunchCommand = 'demo' | 'start';

export interface Launcher {
  pid: number;
  url: string;
  dataDir: string;
  /** All that it and its children have printed so far. */
  output(): string;
  /** Resolves when it says that it is running. Rejects, with its output, if it ends first. */
  ready(): Promise<void>;
  /** Its exit code, or null if a signal killed it. */
  exited: Promise<number | null>;
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

// Blank, so that nothing from the developer's shell or .env points a test at a real installation.
const NEUTRAL_SETTINGS = {
  HOST: '',
  CLEARVIEW_URL: '',
  DATABASE_URL: '',
  AUTH_SECRET: '',
  CLEARVIEW_ENCRYPTION_KEYS: '',
  LOG_LEVEL: 'warn',
};

// Every launch loads the same packages, which Node then compiles only once.
const NODE_COMPILE_CACHE = join(ROOT, 'node_modules/.cache/node-compile');

export const makeDataDir = () => mkdtempSync(join(tmpdir(), 'clearview-e2e-'));

export const removeDataDir = (dataDir: string) => rmSync(dataDir, { recursive: true, force: true });

export const permissions = (file: string) => statSync(file).mode & 0o777;

export const readDemoDetails = (dataDir: string): DemoDetails => JSON.parse(readFileSync(demoFile(dataDir), 'utf8'));

/** Runs one of the launcher's short commands to its end. */
export function runCommand({ dataDir, url }: Launcher, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(ROOT, 'scripts/run.mjs'), ...args], {
    env: { ...process.env, ...NEUTRAL_SETTINGS, PORT: new URL(url).port, CLEARVIEW_DATA_DIR: dataDir },
    encoding: 'utf8',
  });
  return { status, output: stdout + stderr };
}

/** Starts what `npm run demo` or `npm start` starts, on a free port unless `settings` names one. */
export async function spawnLauncher(
  command: LaunchCommand,
  dataDir: string,
  settings: Record<string, string> = {},
): Promise<Launcher> {
  const port = settings.PORT ?? String(await freePort());
  const child = spawn(process.execPath, [join(ROOT, 'scripts/run.mjs'), command], {
    env: {
      ...process.env,
      FORCE_COLOR: undefined,
      NODE_COMPILE_CACHE,
      ...NEUTRAL_SETTINGS,
      PORT: port,
      CLEARVIEW_DATA_DIR: dataDir,
      ...settings,
    },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  if (child.pid === undefined) throw new Error('The launcher could not be started.');

  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      output += text;
    });
  }
  let hasEnded = false;
  const exited = new Promise<number | null>((resolve) =>
    child.once('close', (code) => {
      hasEnded = true;
      resolve(code);
    }),
  );

  return {
    pid: child.pid,
    url: `http://localhost:${port}`,
    dataDir,
    output: () => output,
    async ready() {
      while (!output.includes('Press Ctrl-C to stop.')) {
        if (hasEnded) throw new Error(`"${command}" ended before it was ready:\n${output}`);
        await sleep(50);
      }
    },
    exited,
    stop(signal = 'SIGTERM') {
      child.kill(signal);
      return exited;
    },
  };
}
