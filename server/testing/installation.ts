import { afterAll, beforeAll } from 'vitest';
import type { Database } from '@/db/connect';
import { createTestDatabase } from '@/db/testing/test-database';
import { type ControlClient, controlClient } from '@/simulator/control-client';
import { routeFetchToSimulator } from '@/simulator/route-fetch';
import { startSimulator } from '@/simulator/server';
import { systemActor } from '../access/actor';
import type { Context } from '../access/use-case';
import { parseConfig } from '../config';
import { startWorker } from '../worker/start-worker';

export const QUICK_SETTINGS = {
  SCAN_JOB_POLL_INTERVAL_SEC: '0.5',
  SCAN_RETRY_BASE_DELAY_SEC: '0.01',
  MAIL_RETRY_BASE_DELAY_SEC: '0',
  MAIL_PER_MINUTE: '10000',
};

export interface TestInstallation {
  db: Database;
  databaseUrl: string;
  simulatorUrl: string;
  /** An admin's context, for calling use cases. */
  admin: Context;
  simulator: ControlClient;
  /** Replaces the worker with one that has these settings. */
  restartWorker(settings?: Record<string, string>): Promise<void>;
  stopWorker(): Promise<void>;
}

/** A database, a simulator and a worker for the tests of one file. Its fields are there once the tests run. */
export function testInstallation({ worker: withWorker = true } = {}): TestInstallation {
  const installation = {} as TestInstallation;
  let worker: { stop(): Promise<void> } | undefined;
  let close = async () => {};

  installation.stopWorker = async () => {
    await worker?.stop();
    worker = undefined;
  };
  installation.restartWorker = async (settings) => {
    await installation.stopWorker();
    worker = await startWorker(
      installation.databaseUrl,
      parseConfig({ ...QUICK_SETTINGS, WEBHOOK_ADDRESSES: 'loopback', ...settings }),
    );
  };

  beforeAll(async () => {
    const { db, url, drop } = await createTestDatabase();
    const simulator = await startSimulator();
    routeFetchToSimulator(simulator.url);
    Object.assign(installation, {
      db,
      databaseUrl: url,
      simulatorUrl: simulator.url,
      admin: { db, actor: systemActor('Test') },
      simulator: controlClient(simulator.url),
    });
    close = () => simulator.close().then(drop);
    if (withWorker) await installation.restartWorker();
  });
  afterAll(() => installation.stopWorker().then(close));
  return installation;
}
