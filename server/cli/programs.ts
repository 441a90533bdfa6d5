import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Config } from '@/server/config';
import type { Program } from './child';
import type { Mode } from './modes';

// Other paths here are relative to the project, which is the launcher's working directory.
const installed = createRequire(import.meta.url).resolve;

// Next announces 127.0.0.1, where sign-in does not work, and does so before the rest is ready.
const NEXT_BANNER =
  /^\s*$|▲ Next\.js|- (Local|Network|Environments|Experiments)|agentUpgrade|Ready in|Running next\.config/;

export const webBuild = (): Program => ({
  name: 'build',
  args: ['scripts/run.mjs', 'build'],
  env: process.env,
  graceMs: 2000,
});

export const simulator = (): Program => ({
  name: 'simulator',
  args: ['dist/simulator.mjs'],
  // PORT is the web app's. The simulator picks its own.
  env: { ...process.env, PORT: undefined },
  graceMs: 2000,
  sendsMessages: true,
});

export const worker = (mode: Mode, simulatorUrl: string | undefined): Program => ({
  name: 'worker',
  args: mode.reloads
    ? [installed('tsx/cli'), 'watch', '--clear-screen=false', 'server/worker/main.ts']
    : ['dist/worker.mjs'],
  env: environment(simulatorUrl),
  graceMs: 20_000,
});

export const web = (mode: Mode, { HOST, PORT }: Config, simulatorUrl: string | undefined): Program => ({
  name: 'web app',
  args: [installed('next/dist/bin/next'), mode.reloads ? 'dev' : 'start', '--hostname', HOST, '--port', String(PORT)],
  env: environment(simulatorUrl),
  graceMs: 5000,
  noise: NEXT_BANNER,
});

/** Through NODE_OPTIONS, the preload also reaches the processes that `next dev` and `tsx watch` start. */
function environment(simulatorUrl: string | undefined): NodeJS.ProcessEnv {
  if (!simulatorUrl) return process.env;
  const preload = `--import=${pathToFileURL(resolve('dist/preload.mjs'))}`;
  return {
    ...process.env,
    CLEARVIEW_SIMULATOR_URL: simulatorUrl,
    NODE_OPTIONS: [process.env.NODE_OPTIONS, preload].filter(Boolean).join(' '),
  };
}
