import { once } from 'node:events';
import { z } from 'zod';
import type { Database } from '@/db/connect';
import { now } from '@/server/clock';
import { seedDemoPeople } from '@/server/demo/demo-people';
import { seedDemo } from '@/server/demo/seed-demo';
import { controlClient } from '@/simulator/control-client';
import { routeFetchToSimulator } from '@/simulator/route-fetch';
import { providerSample, sampleTenants, unconnectedSamples } from '@/simulator/samples';
import { startChild } from './child';
import { announceDemo, type DemoDetails, forgetDemo } from './demo-file';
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

/** Fills the running demo with its sample customers, and writes `demo.json`. */
export async function openDemo(
  db: Database,
  { url, dataDir, env }: Settings,
  simulator: string,
  lifetime: Lifetime,
): Promise<DemoDetails> {
  console.log('Loading the sample customers.');
  // Seeding calls use cases in this process, and some of those call Microsoft.
  routeFetchToSimulator(simulator);
  const control = controlClient(simulator);
  const provider = providerSample();
  await control.putTenant(provider);
  await registerPlatformApp(control, env, provider.tenantId);
  const seeding = seedDemo(db, {
    samples: sampleTenants(now()),
    unconnected: unconnectedSamples(now()),
    simulator: control,
  });
  const { token, email, password } = await lifetime.unlessEnded(seeding);
  await seedDemoPeople(db, { password, entraAccount: providerAccount });
  const details = { url, simulator, token, email, password };
  announceDemo(dataDir, details);
  lifetime.onStop(() => forgetDemo(dataDir));
  return details;
}
