import { randomUUID } from 'node:crypto';
import { sum } from '@/server/collections';
import { getJob } from '@/server/scans/get-job';
import { startScan } from '@/server/scans/start-scan';
import type { ScanMode } from '@/server/scans/vocabulary';
import { createTenant } from '@/server/tenants/create-tenant';
import { generateCertificate } from '@/server/tenants/generate-certificate';
import { controlClient } from '@/simulator/control-client';
import { type Bench, type Limits, measure, printHead, printRow } from './benchmark';
import { CASES, type Case, tenantFor } from './scan-cases';

const SHARES = 10;

export async function benchScans(bench: Bench) {
  printHead('One site of', ['Requests', 'Operations']);
  for (const benchCase of CASES) await scanAndRescan(bench, benchCase);
}

async function scanAndRescan(bench: Bench, benchCase: Case) {
  const { context } = bench;
  const control = controlClient(bench.simulatorUrl);
  const [tenant_id, client_id] = [randomUUID(), randomUUID()];
  await control.putTenant(tenantFor(benchCase, tenant_id));
  const { id } = await createTenant(context, { name: benchCase.name, tenant_id, client_id });
  await control.putApp(tenant_id, client_id, {
    certificate: (await generateCertificate(context, { id })).certificate_pem,
  });

  async function scan(name: string, mode: ScanMode, expectedDeviations: number, limits?: Limits) {
    const before = (await control.stats(tenant_id)).sharepoint;
    const { state: job, ...cost } = await measure(bench, {
      start: () => startScan(context, { tenant_profile_id: id, mode }),
      refresh: (job) => getJob(context, { id: job.id }),
      hasEnded: (job) => job.finished_at !== null,
    });
    const deviations = sum(Object.values(job.risk_counts));
    if (job.status !== 'completed' || deviations !== expectedDeviations)
      throw new Error(`The job is ${job.status}, with ${deviations} of ${expectedDeviations} deviations.`);
    const { requests, operations } = (await control.stats(tenant_id)).sharepoint;
    printRow(name, cost, [requests - before.requests, operations - before.operations], limits);
  }

  const deviations = benchCase.items / benchCase.uniqueEvery;
  await scan(benchCase.name, 'full', deviations, benchCase.limits);
  await scan('Rescan, nothing changed', 'incremental', deviations);
  await control.putTenant(tenantFor(benchCase, tenant_id, SHARES));
  await scan(`Rescan, ${SHARES} files shared`, 'incremental', deviations + SHARES);
}
