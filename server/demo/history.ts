import { systemActor } from '../access/actor';
import type { Context } from '../access/use-case';
import { HOUR_MS, now, setClock } from '../clock';
import { expireAcceptances } from '../findings/expire-acceptances';
import { setFixPermission } from '../fixes/permission';
import { insertJob } from '../scans/create-job';
import type { ScanMode } from '../scans/vocabulary';
import { awaitWork } from './await-work';
import { runDemoFixes } from './demo-fixes';
import { addNewReports, lastReportDay, playReportDay } from './demo-reports';
import { addSampleCustomers } from './sample-customers';
import { addSampleDestinations } from './sample-webhook';
import type { SampleFile, Stage } from './stage';
import { triage } from './triage';

// The latest scans ran this long ago, so that the demo opens on a morning after.
const HEAD_START_MS = HOUR_MS;
const FULL_SCAN_EVERY = 6;
const MOMENTS_WITH_ALERTS = 6;
const CUSTOMERS_ON_CALL = 2;

/**
 * Lives through the sample tenants' past: sets the clock to each moment, changes the tenants, and has them scanned as
 * their schedule would. The only worker must be one in this process, since the clock is this process's alone.
 */
export async function playHistory<File extends SampleFile>(context: Context, stage: Stage<File>, receiver: string) {
  const { db } = context;
  let customerIds = new Map<string, string>();
  const reportDay = lastReportDay(now());
  const afterReportDay = stage.history.findIndex(({ at }) => at.getTime() - HEAD_START_MS > reportDay.over.getTime());
  try {
    for (const [index, { at, files }] of stage.history.entries()) {
      if (index === afterReportDay) await playReportDay(db, stage, reportDay.day);
      setClock(new Date(at.getTime() - HEAD_START_MS));
      for (const file of files) await stage.simulator.putTenant({ ...file, behaviour: {} });
      if (index === 0) customerIds = await addSampleCustomers(context, stage);
      if (index === stage.history.length - MOMENTS_WITH_ALERTS)
        await addSampleDestinations(context, receiver, [...customerIds.values()].slice(0, CUSTOMERS_ON_CALL));
      await expireAcceptances(db);

      const mode = index % FULL_SCAN_EVERY === 0 ? 'full' : 'incremental';
      for (const { tenantId } of files) await scan(context, String(customerIds.get(tenantId)), mode);
      await awaitWork(db);
      await triage(db, index);
    }
    // The showcase is left for the visitor to fix.
    const [showcase, second] = customerIds.values();
    await setFixPermission(context, { id: String(showcase), allowed: true });
    await runDemoFixes({ db, actor: systemActor('Sam Okafor') }, String(second));
    await addNewReports(db);
  } finally {
    setClock();
  }
}

const scan = ({ db }: Context, tenant_profile_id: string, mode: ScanMode) =>
  db
    .transaction()
    .execute((trx) =>
      insertJob(
        trx,
        systemActor('Schedule'),
        { tenant_profile_id, skip_default_sites: true },
        { sources: ['sharepoint'], scope: 'tenant', trigger: 'schedule', mode },
      ),
    );
