import { connect } from '@/db/connect';
import { migrate } from '@/db/migrate';
import { claimDatabase } from '@/server/installation/claim-database';
import { createSetupLink } from '@/server/users/create-setup-link';
import { startChild } from './child';
import { markDataDirectory } from './data-directory';
import { prepareDemo, startSimulator } from './demo';
import { announceDemo, forgetDemo } from './demo-file';
import { outboxAddress } from './demo-mail';
import { registerSignInApp } from './demo-sign-in';
import { waitUntilHealthy } from './health';
import type { Lifetime } from './lifetime';
import type { Mode } from './modes';
import * as programs from './programs';
import type { Settings } from './settings';
import { Supervisor } from './supervisor';

/** Migrates the database, starts everything on top of it, and says how to get in. */
export async function startServices(mode: Mode, settings: Settings, databaseUrl: string, lifetime: Lifetime) {
  await lifetime.unlessEnded(migrate(databaseUrl));
  const db = connect(databaseUrl, { poolSize: 4 });
  lifetime.onStop(() => db.destroy());
  await claimDatabase(db, mode.kind);
  markDataDirectory(settings.dataDir, mode.kind);

  if (!mode.reloads) await buildWebApp(lifetime);

  const simulatorUrl = mode.kind === 'demo' ? await startSimulator(lifetime) : undefined;
  if (simulatorUrl) {
    const signIn = await registerSignInApp(simulatorUrl, settings.url);
    Object.assign(process.env, signIn, { MAIL_OUTBOX_URL: outboxAddress(simulatorUrl) });
  }
  const supervisor = new Supervisor(lifetime);
  supervisor.keepRunning(programs.web(mode, settings.config, simulatorUrl));
  const demo =
    simulatorUrl && (await lifetime.unlessEnded(prepareDemo(db, databaseUrl, settings, simulatorUrl, lifetime)));
  supervisor.keepRunning(programs.worker(mode, simulatorUrl));
  await waitUntilHealthy(settings.localUrl, lifetime.signal);
  supervisor.restartFromNowOn();

  if (demo) {
    announceDemo(settings.dataDir, demo);
    lifetime.onStop(() => forgetDemo(settings.dataDir));
    const { email, password } = demo;
    printReady('The Clearview demo is running.', {
      Address: settings.url,
      Email: email,
      Password: password,
      'Simulated tenants, to try onboarding on': `${simulatorUrl}/browser`,
      'Outbox, with the mail that was sent': outboxAddress(demo.simulator),
    });
  } else {
    const setupPath = await createSetupLink(db);
    printReady('Clearview is running.', {
      Address: settings.url,
      ...(setupPath && { 'Make the first admin (works once)': `${settings.url}${setupPath}` }),
    });
  }
}

async function buildWebApp(lifetime: Lifetime) {
  const build = startChild(programs.webBuild());
  lifetime.onStop(build.stop);
  const how = await lifetime.unlessEnded(build.ended);
  if (build.process.exitCode !== 0) throw new Error(`Clearview was not started, because its build failed (${how}).`);
}

function printReady(headline: string, facts: Record<string, string>) {
  const lines = Object.entries(facts).map(([label, value]) => `  ${`${label}:`.padEnd(9)} ${value}`);
  console.log(['', headline, '', ...lines, '', 'Press Ctrl-C to stop.', ''].join('\n'));
}
