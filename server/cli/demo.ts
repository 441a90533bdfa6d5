import { once } from 'node:events';
import { z } from 'zod';
import type { Database } from '@/db/connect';
import { now } from '@/server/clock';
import { config } from '@/server/config';
import { seedDemoPeople } from '@/server/demo/demo-people';
import { seedDemo } from '@/server/demo/seed-demo';
import { log } from '@/server/log';
import { startWorker } from '@/server/worker/start-worker';
import { controlClient } from '@/simulator/control-client';
import { routeFetchToSimulator } from '@/simulator/route-fetch';
import { providerSample, sampleHistory, sampleTenants, unconnectedSamples } from '@/simulator/samples';
import { PROVIDER_MAILBOX } from '@/simulator/samples/provider';
import { startChild } from './child';
import type { DemoDetails } from './demo-file';
import { setUpDemoMail } from './demo-mail';
import { registerPlatformApp } from './demo-platform-app';
import { providerAccount } from './demo-sign-in';
import type { Lifetime } from './lifetime';
import * as programs from './programs';
import type { Settings } from './settings';

const listeningMessage = z.object({ url: z.url() });

/** Returns its address. It is never restarted, because its tenants live in its memory. */
export async function startSimulator(lifetime: Lifetime): Promise<string> {
  const simulator = startChild(programs.simulator());
  lifetime.onStop(simulator.stop);
  void simulator.ended.then((how) => lifetime.fail(new Error(`The simulator stopped (${how}).`)));
  const [message] = await once(simulator.process, 'message', { signal: lifetime.signal });
  return listeningMessage.parse(message).url;
}

/** Fills the demo with its sample data. It sets the clock back, so the worker must not have started. */
export async function prepareDemo(
  db: Database,
  databaseUrl: string,
  { url, env }: Settings,
  simulator: string,
  lifetime: Lifetime,
): Promise<DemoDetails> {
  console.log('Loading the sample customers.');
  // Seeding calls use cases in this process, and those call Microsoft.
  routeFetchToSimulator(simulator);
  const control = controlClient(simulator);
  const provider = providerSample();
  await control.putTenant(provider);
  await registerPlatformApp(control, env, provider.tenantId);
  await setUpDemoMail(db, control, provider.tenantId);
  const today = now();
  const { token, email, password } = await seedDemo(db, {
    samples: sampleTenants(today),
    history: sampleHistory(today),
    unconnected: unconnectedSamples(today),
    simulator: control,
    loseNextMailAnswer: () => control.putMailFaults(PROVIDER_MAILBOX, ['hang-up']),
    async withWorker(use) {
      const worker = await startWorker(withoutWaitingForDisk(databaseUrl), config(), { chores: false });
      let stopping: Promise<void> | undefined;
      const stop = () => (stopping ??= worker.stop());
      lifetime.onStop(stop);
      await withoutWarnings(use).finally(stop);
    },
  });
  await seedDemoPeople(db, { password, entraAccount: providerAccount });
  return { url, simulator, token, email, password };
}

/** The history has faults on purpose, and a newcomer would take their warnings for a broken start. */
async function withoutWarnings(play: () => Promise<void>) {
  const { level } = log;
  if (level === 'info' || level === 'warn') log.level = 'error';
  await play().finally(() => {
    log.level = level;
  });
}

/** The history takes thousands of commits, and a power cut during it would lose only sample data. */
function withoutWaitingForDisk(databaseUrl: string) {
  const url = new URL(databaseUrl);
  url.searchParams.set('options', '--synchronous_commit=off');
  return url.href;
}
