import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { QUICK_SETTINGS, type TestInstallation } from './installation';

/** A worker in a process of its own, for tests that make it crash. */
export function spawnWorker({ databaseUrl, simulatorUrl }: TestInstallation) {
  const env = { ...process.env, ...QUICK_SETTINGS, DATABASE_URL: databaseUrl, CLEARVIEW_SIMULATOR_URL: simulatorUrl };
  const args = ['--import=tsx', '--import=./simulator/preload.ts', 'server/worker/main.ts'];
  const worker = spawn(process.execPath, args, { env, stdio: 'inherit' });
  const exited = once(worker, 'exit');
  const kill = async () => {
    worker.kill('SIGKILL');
    await exited;
  };
  onTestFinished(kill);
  return { kill };
}
