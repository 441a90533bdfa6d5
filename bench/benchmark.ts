import { setTimeout as sleep } from 'node:timers/promises';
import type { Context } from '@/server/access/use-case';
import { checkHealth } from '@/server/installation/check-health';
import { startWorkerProcess } from './processes';

/** An installation that is empty at first, and has no worker. */
export interface Bench {
  context: Context;
  databaseUrl: string;
  simulatorUrl: string;
}

export interface Cost {
  seconds: number;
  megabytes: number;
}

export type Limits = Pick<Cost, 'seconds'> & Partial<Cost>;

interface Task<State> {
  start(): Promise<State>;
  refresh(state: State): Promise<State>;
  hasEnded(state: State): boolean;
}

/** From the request for a task until it has ended, in a worker that has done nothing else. */
export async function measure<State>({ context, databaseUrl, simulatorUrl }: Bench, task: Task<State>) {
  const worker = startWorkerProcess({
    DATABASE_URL: databaseUrl,
    CLEARVIEW_SIMULATOR_URL: simulatorUrl,
    SCAN_JOB_POLL_INTERVAL_SEC: '0.5',
  });
  try {
    while (worker.running && (await checkHealth(context.db)).worker !== 'ok') await sleep(100);
    const started = performance.now();
    let state = await task.start();
    while (worker.running && !task.hasEnded(state)) state = await sleep(100).then(() => task.refresh(state));
    const seconds = (performance.now() - started) / 1000;
    return { state, seconds, megabytes: await worker.stop() };
  } finally {
    if (worker.running) await worker.stop();
  }
}

const printCells = (cells: unknown[]) => console.log(`| ${cells.join(' | ')} |`);

export function printHead(subject: string, details: string[]) {
  const headers = [subject, 'Time', 'Worker memory', ...details, 'Target'];
  console.log();
  printCells(headers);
  printCells(headers.map(() => '---'));
}

/** A missed target fails the run. */
export function printRow(name: string, { seconds, megabytes }: Cost, details: unknown[], limits?: Limits) {
  const met = !limits || (seconds < limits.seconds && megabytes < (limits.megabytes ?? Infinity));
  const memoryLimit = limits?.megabytes ? ` and ${limits.megabytes} MB` : '';
  const target = limits ? `${limits.seconds} s${memoryLimit}: ${met ? 'met' : 'MISSED'}` : '';
  printCells([name, `${seconds.toFixed(1)} s`, `${megabytes.toFixed(0)} MB`, ...details, target]);
  if (!met) process.exitCode = 1;
}
