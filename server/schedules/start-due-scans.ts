import type { Database, Transaction } from '@/db/connect';
import { systemActor } from '../access/actor';
import { now } from '../clock';
import { log } from '../log';
import { insertJob } from '../scans/create-job';
import { SOURCE_NAMES } from '../scans/vocabulary';
import { modeAt, nextTurn } from './next-scan';
import { isConnected } from './schedule-queries';

const selectDue = (db: Database) =>
  db
    .selectFrom('tenant_profiles as profile')
    .where('schedule_enabled', '=', true)
    .where(isConnected)
    .where((eb) => eb('next_scan_at', 'is', null).or('next_scan_at', '<=', now()));

/** Starts one scan for each customer whose turn has come, however many turns were missed while no worker ran. */
export async function startDueScans(db: Database) {
  for (const { id } of await selectDue(db).select('id').execute()) {
    await db
      .transaction()
      .execute((trx) => takeTurn(trx, id))
      .catch((err) =>
        log.error({ err, tenantProfileId: id }, 'A scheduled scan was not started, and will be tried again'),
      );
  }
}

async function takeTurn(trx: Transaction, id: string) {
  const profile = await selectDue(trx)
    .selectAll()
    .where('id', '=', id)
    .forNoKeyUpdate()
    .skipLocked()
    .executeTakeFirst();
  if (!profile) return;
  await trx
    .updateTable('tenant_profiles')
    .set({ next_scan_at: nextTurn(profile, now()) })
    .where('id', '=', id)
    .execute();
  if (!profile.next_scan_at || (await hasScheduledScanUnderWay(trx, id))) return;

  await insertJob(
    trx,
    systemActor('Schedule'),
    { tenant_profile_id: id, skip_default_sites: profile.schedule_skips_default_sites },
    { sources: [...SOURCE_NAMES], scope: 'tenant', trigger: 'schedule', mode: await modeAt(trx, profile, now()) },
  );
}

/** Scans that take longer than their interval must not pile up. */
const hasScheduledScanUnderWay = (trx: Transaction, tenant_profile_id: string) =>
  trx
    .selectFrom('scan_jobs')
    .select('id')
    .where((eb) => eb.and({ tenant_profile_id, trigger: 'schedule' }))
    .where('finished_at', 'is', null)
    .executeTakeFirst();
