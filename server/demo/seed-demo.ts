import type { Database } from '@/db/connect';
import { systemActor } from '../access/actor';
import type { Context } from '../access/use-case';
import { fromNow, HOUR_MS } from '../clock';
import { startScan } from '../scans/start-scan';
import { nextTurn } from '../schedules/next-scan';
import { hasUsers } from '../users/setup-link';
import { awaitWork } from './await-work';
import { renewDemoAccess } from './demo-access';
import { playHistory } from './history';
import { addNewcomers, registerApps } from './sample-customers';
import { connectSampleReceiver } from './sample-webhook';
import type { SampleFile, Stage } from './stage';

/**
 * Makes the sample data at the first start. No worker may be running yet: this one starts its own.
 * The simulator forgets everything when it stops, so it is told of the tenants and their apps at every start.
 */
export async function seedDemo<File extends SampleFile>(db: Database, stage: Stage<File>) {
  const context = { db, actor: systemActor('Demo') };
  const files = [...stage.samples.map(({ file }) => file), ...stage.unconnected];
  const firstStart = !(await hasUsers(db));
  // A first start that was interrupted has left some customers behind, and no user yet.
  const isEmpty = firstStart && !(await db.selectFrom('tenant_profiles').select('id').executeTakeFirst());

  const receiver = await connectSampleReceiver(db);
  for (const file of stage.unconnected) await stage.simulator.putTenant(file);
  if (isEmpty) {
    await stage.withWorker(async () => {
      await playHistory(context, stage, receiver);
      await addNewcomers(context, stage);
      await postponeSchedules(db);
      await awaitWork(db);
    });
  } else {
    // SharePoint numbers a site's principals as they appear, so the past is needed for the same numbers.
    for (const file of stage.history.flatMap((moment) => moment.files)) await stage.simulator.putTenant(file);
    await registerApps(
      context,
      stage,
      files.map(({ tenantId }) => tenantId),
    );
    if (firstStart) await stage.withWorker(() => catchUp(context));
  }
  // Only now their latency, which makes a live scan worth watching.
  for (const { file } of stage.samples)
    await stage.simulator.putTenant({ ...(await stage.simulator.tenant(file.tenantId)), behaviour: file.behaviour });
  return renewDemoAccess(context);
}

async function catchUp(context: Context) {
  const connected = await context.db
    .selectFrom('connections')
    .innerJoin('credentials', 'connection_id', 'connections.id')
    .select('tenant_profile_id')
    .where((eb) => eb.and({ purpose: 'scan', state: 'active' }))
    .where('client_id', 'is not', null)
    .execute();
  for (const { tenant_profile_id } of connected) await startScan(context, { tenant_profile_id });
  await awaitWork(context.db);
}

/** So that nothing changes by itself while a visitor first looks around. */
async function postponeSchedules(db: Database) {
  for (const profile of await db.selectFrom('tenant_profiles').selectAll().execute()) {
    const next_scan_at = nextTurn(profile, fromNow(HOUR_MS));
    await db.updateTable('tenant_profiles').set({ next_scan_at }).where('id', '=', profile.id).execute();
  }
}
