import { randomBytes, randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { connect } from '@/db/connect';
import { startEmbeddedPostgres } from '@/db/embedded';
import { migrate } from '@/db/migrate';
import { systemActor } from '@/server/access/actor';
import { sum } from '@/server/collections';
import { checkHealth } from '@/server/installation/check-health';
import { getJob } from '@/server/scans/get-job';
import { startScan } from '@/server/scans/start-scan';
import { createTenant } from '@/server/tenants/create-tenant';
import { generateCertificate } from '@/server/tenants/generate-certificate';
import { controlClient } from '@/simulator/control-client';
import { CASES, type Case, tenantFor } from './cases';
import { startSimulatorProcess, startWorkerProcess } from './processes';

process.env.CLEARVIEW_ENCRYPTION_KEYS = randomBytes(32).toString('base64');

const directory = mkdtempSync(join(tmpdir(), 'clearview-bench-'));
const postgres = await startEmbeddedPostgres(directory);
const simulator = await startSimulatorProcess();
const control = controlClient(simulator.url);
const context = { db: connect(postgres.url), actor: systemActor('Benchmark') };

/** From the request for the scan until its job has ended, in a worker that has done nothing else. */
async function measure(benchCase: Case) {
  const [tenant_id, client_id] = [randomUUID(), randomUUID()];
  await control.putTenant(tenantFor(benchCase, tenant_id));
  const { id } = await createTenant(context, { name: benchCase.name, tenant_id, client_id });
  await control.putApp(tenant_id, client_id, {
    certificate: (await generateCertificate(context, { id })).certificate_pem,
  });

  const worker = startWorkerProcess({
    DATABASE_URL: postgres.url,
    CLEARVIEW_SIMULATOR_URL: simulator.url,
    SCAN_JOB_POLL_INTERVAL_SEC: '0.5',
  });
  while (worker.running && (await checkHealth(context.db)).worker !== 'ok') await sleep(100);
  const started = performance.now();
  let job = await startScan(context, { tenant_profile_id: id });
  while (worker.running && !job.finished_at) job = await sleep(100).then(() => getJob(context, { id: job.id }));
  const seconds = (performance.now() - started) / 1000;
  const megabytes = await worker.stop();

  const deviations = sum(Object.values(job.risk_counts));
  const expected = benchCase.items / benchCase.uniqueEvery;
  if (job.status !== 'completed' || deviations !== expected) {
    throw new Error(`${benchCase.name}: the job is ${job.status}, with ${deviations} of ${expected} deviations.`);
  }
  return { seconds, megabytes, ...(await control.stats(tenant_id)).sharepoint };
}

try {
  await migrate(postgres.url);
  console.log(`${cpus().length} cores (${cpus()[0]?.model}), Node ${process.version}\n`);
  console.log('| One site of | Time | Worker memory | Requests | Operations | Target |\n|---|---|---|---|---|---|');
  for (const benchCase of CASES) {
    const { seconds, megabytes, requests, operations } = await measure(benchCase);
    const { name, limits } = benchCase;
    const met = !limits || (seconds < limits.seconds && megabytes < limits.megabytes);
    const target = limits ? `${limits.seconds} s and ${limits.megabytes} MB: ${met ? 'met' : 'MISSED'}` : '';
    console.log(
      `| ${name} | ${seconds.toFixed(1)} s | ${megabytes.toFixed(0)} MB | ${requests} | ${operations} | ${target} |`,
    );
    if (!met) process.exitCode = 1;
  }
} finally {
  simulator.stop();
  await context.db.destroy();
  await postgres.stop();
  rmSync(directory, { recursive: true, force: true });
}
