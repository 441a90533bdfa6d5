import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { connect } from '@/db/connect';
import { startEmbeddedPostgres } from '@/db/embedded';
import { migrate } from '@/db/migrate';
import { systemActor } from '@/server/access/actor';
import type { Bench } from './benchmark';
import { benchPdf } from './pdf';
import { startSimulatorProcess } from './processes';
import { benchScans } from './scans';

const BENCHMARKS = { scans: benchScans, pdf: benchPdf };

async function inNewInstallation(benchmark: (bench: Bench) => Promise<void>) {
  const directory = mkdtempSync(join(tmpdir(), 'clearview-bench-'));
  const postgres = await startEmbeddedPostgres(directory);
  const simulator = await startSimulatorProcess();
  const context = { db: connect(postgres.url), actor: systemActor('Benchmark') };
  try {
    await migrate(postgres.url);
    await benchmark({ context, databaseUrl: postgres.url, simulatorUrl: simulator.url });
  } finally {
    simulator.stop();
    await context.db.destroy();
    await postgres.stop();
    rmSync(directory, { recursive: true, force: true });
  }
}

const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${Object.keys(BENCHMARKS).join(', ')}.`);
  process.exit(1);
}

process.env.CLEARVIEW_ENCRYPTION_KEYS = randomBytes(32).toString('base64');

console.log(`${cpus().length} cores (${cpus()[0]?.model}), Node ${process.version}`);
for (const [name, benchmark] of Object.entries(BENCHMARKS))
  if (chosen.length === 0 || chosen.includes(name)) await inNewInstallation(benchmark);
