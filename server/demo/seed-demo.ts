import { setTimeout as sleep } from 'node:timers/promises';
import type { Database } from '@/db/connect';
import { systemActor } from '../access/actor';
import type { Context } from '../access/use-case';
import { startScan } from '../scans/start-scan';
import { updateSettings } from '../settings/update-settings';
import { createTenant } from '../tenants/create-tenant';
import { generateCertificate } from '../tenants/generate-certificate';
import { hasUsers } from '../users/setup-link';
import { renewDemoAccess } from './demo-access';

interface SampleFile {
  tenantId: string;
  name: string;
}

/** The little that seeding needs of the simulator, so that this folder does not import it. */
interface Stage<File extends SampleFile> {
  samples: { file: File; clientId: string }[];
  simulator: {
    putTenant(file: File): Promise<void>;
    putApp(tenantId: string, clientId: string, app: { certificate: string }): Promise<void>;
  };
}

const FIRST_SCANS_TIMEOUT_MS = 5 * 60_000;

/**
 * Makes the sample customers through the same use cases as a technician would, and scans them once.
 * The simulator forgets everything when it stops, so it is told again at every start. Needs a running worker.
 */
export async function seedDemo<File extends SampleFile>(db: Database, { samples, simulator }: Stage<File>) {
  const context = { db, actor: systemActor('Demo') };
  const firstStart = !(await hasUsers(db));
  if (firstStart) await updateSettings(context, { provider_name: 'Lighthouse IT', time_zone: 'Europe/Amsterdam' });

  const jobIds: string[] = [];
  for (const { file, clientId } of samples) {
    await simulator.putTenant(file);
    const known = await findConnection(db, file.tenantId);
    // A sample customer that somebody deleted stays deleted.
    const connection = known ?? (firstStart ? await addCustomer(context, file, clientId) : undefined);
    if (!connection?.tenant_profile_id) continue;
    if (connection.certificate_pem)
      await simulator.putApp(file.tenantId, clientId, { certificate: connection.certificate_pem });
    if (firstStart) jobIds.push((await startScan(context, { tenant_profile_id: connection.tenant_profile_id })).id);
  }
  await awaitJobs(db, jobIds);
  return renewDemoAccess(context);
}

const findConnection = (db: Database, tenantId: string) =>
  db
    .selectFrom('connections')
    .innerJoin('credentials', 'credentials.connection_id', 'connections.id')
    .select(['tenant_profile_id', 'certificate_pem'])
    .where('state', '=', 'active')
    .where('tenant_id', '=', tenantId)
    .where('tenant_profile_id', 'is not', null)
    .executeTakeFirst();

async function addCustomer(context: Context, { name, tenantId }: SampleFile, clientId: string) {
  const { id } = await createTenant(context, { name, tenant_id: tenantId, client_id: clientId });
  await generateCertificate(context, { id });
  return findConnection(context.db, tenantId);
}

async function awaitJobs(db: Database, ids: string[]) {
  const unfinished = db
    .selectFrom('scan_jobs')
    .select('id')
    .where((eb) => eb('id', '=', eb.fn.any(eb.val(ids))))
    .where('finished_at', 'is', null);
  const deadline = Date.now() + FIRST_SCANS_TIMEOUT_MS;
  while (await unfinished.executeTakeFirst()) {
    if (Date.now() > deadline)
      throw new Error("The sample customers' first scans did not end. The worker's log may say why.");
    await sleep(200);
  }
}
