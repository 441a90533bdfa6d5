import { setTimeout as sleep } from 'node:timers/promises';
import type { Database } from '@/db/connect';
import { systemActor } from '../access/actor';
import { hasUsers } from '../users/setup-link';
import { renewDemoAccess } from './demo-access';
import { addSampleCustomers, registerApps } from './sample-customers';
import type { SampleFile, Stage } from './stage';

const FIRST_SCANS_TIMEOUT_MS = 5 * 60_000;

/**
 * Makes the sample data at the first start, and waits for its scans. Needs a running worker.
 * The simulator forgets everything when it stops, so it is told of the tenants and their apps at every start.
 */
export async function seedDemo<File extends SampleFile>(db: Database, stage: Stage<File>) {
  const context = { db, actor: systemActor('Demo') };
  const files = [...stage.samples.map(({ file }) => file), ...stage.unconnected];
  for (const file of files) await stage.simulator.putTenant(file);

  const firstStart = !(await hasUsers(db));
  // A first start that was interrupted has left some customers behind, and no user yet.
  if (firstStart && !(await db.selectFrom('tenant_profiles').select('id').executeTakeFirst()))
    await addSampleCustomers(context, stage);
  else
    await registerApps(
      context,
      stage,
      files.map(({ tenantId }) => tenantId),
    );
  if (firstStart) await awaitWork(db);
  return renewDemoAccess(context);
}

async function awaitWork(db: Database) {
  const unfinished = db
    .selectFrom('scan_jobs')
    .select('id')
    .where('finished_at', 'is', null)
    .unionAll(db.selectFrom('onboarding_links').select('id').where('status', '=', 'working'));
  const deadline = Date.now() + FIRST_SCANS_TIMEOUT_MS;
  while (await unfinished.executeTakeFirst()) {
    if (Date.now() > deadline)
      throw new Error("The sample customers' first scans did not end. The worker's log may say why.");
    await sleep(200);
  }
}
