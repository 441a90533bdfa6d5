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
import type { ScanMode } from '@/server/scans/vocabulary';
import { createTenant } from '@/server/tenants/create-tenant';
import { generateCertificate } from '@/server/tenants/generate-certificate';
import { controlClient } from '@/simulator/control-client';
import { CASES, type Case, tenantFor } from './cases';
import { startSimulatorProcess, startWorkerProcess } from './processes';

const SHARES = 10;

process.env.CLEARVIEW_ENCRYPTION_KEYS = randomBytes(32).toString('base64');

const directory = mkdtempSync(join(tmpdir(), 'clearview-bench-'));
const postgres = await startEmbeddedPostgres(directory);
const simulator = await startSimulatorProcess();
const control = controlClient(simulator.url);
const context = { db: connect(postgres.url), actor: systemActor('Benchmark') };

async function addCustomer(benchCase: Case) {
  const [tenant_id, client_id] = [randomUUID(), randomUUID()];
  await control.putTenant(tenantFor(benchCase, tenant_id));
  const { id } = await createTenant(context, { name: benchCase.name, tenant_id, client_id });
  await control.putApp(tenant_id, client_id, {
    certificate: (await generateCertificate(context, { id })).certificate_pem,
  });
  return { id, tenantId: tenant_id };
}

/** From the request for the scan until its job has ended, in a worker that has done nothing else. */
async function measure(customer: { id: string; tenantId: string }, mode: ScanMode, expectedDeviations: number) {
  const worker = startWorkerProcess({
    DATABASE_URL: postgres.url,
    CLEARVIEW_SIMULATOR_URL: simulator.url,
    SCAN_JOB_POLL_INTERVAL_SEC: '0.5',
  });
  while (worker.running && (await checkHealth(context.db)).worker !== 'ok') await sleep(100);
  const before = (await control.stats(customer.tenantId)).sharepoint;
  const started = performance.now();
  let job = await startScan(context, { tenant_profile_id: customer.id, mode });
  while (worker.running && !job.finished_at) job = await sleep(100).then(() => getJob(context, { id: job.id }));
  const seconds = (performance.now() - started) / 1000;
  const megabytes = await worker.stop();

  const deviations = sum(Object.values(job.risk_counts));
  if (job.status !== 'completed' || deviations !== expectedDeviations)
    throw new Error(`The job is ${job.status}, with ${deviations} of ${expectedDeviations} deviations.`);
  const { requests, operations } = (await control.stats(customer.tenantId)).sharepoint;
  return { seconds, megabytes, requests: requests - before.requests, operations: operations - before.operations };
}

function report(name: string, result: Awaited<ReturnType<typeof measure>>, limits?: Case['limits']) {
  const { seconds, megabytes, requests, operations } = result;
  const met = !limits || (seconds < limits.seconds && megabytes < limits.megabytes);
  const target = limits ? `${limits.seconds} s and ${limits.megabytes} MB: ${met ? 'met' : 'MISSED'}` : '';
  console.log(
    `| ${name} | ${seconds.toFixed(1)} s | ${megabytes.toFixed(0)} MB | ${requests} | ${operations} | ${target} |`,
  );
  if (!met) process.exitCode = 1;
}

try {
  await migrate(postgres.url);
  console.log(`${cpus().length} cores (${cpus()[0]?.model}), Node ${process.version}\n`);
  console.log('| One site of | Time | Worker memory | Requests | Operations | Target |\n|---|---|---|---|---|---|');
  for (const benchCase of CASES) {
    const customer = await addCustomer(benchCase);
    const deviations = benchCase.items / benchCase.uniqueEvery;
    report(benchCase.name, await measure(customer, 'full', deviations), benchCase.limits);
    report('Rescan, nothing changed', await measure(customer, 'incremental', deviations));
    await control.putTenant(tenantFor(benchCase, customer.tenantId, SHARES));
    report(`Rescan, ${SHARES} files shared`, await measure(customer, 'incremental', deviations + SHARES));
  }
} finally {
  simulator.stop();
  await context.db.destroy();
  await postgres.stop();
  rmSync(directory, { recursive: true, force: true });
}
