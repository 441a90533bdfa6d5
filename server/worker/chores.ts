import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import type { Database } from '@/db/connect';
import { gatherAlertsOutsideScans } from '../alerts/gather-alerts';
import { pruneAlerts } from '../alerts/prune';
import { HOUR_MS, now } from '../clock';
import { queueDueChecks } from '../connections/queue-due-checks';
import { expireAcceptances } from '../findings/expire-acceptances';
import { queueReviewsIfDue } from '../findings/review-findings';
import { log } from '../log';
import { pruneMails } from '../mail/outbox/prune';
import { expireSignIns } from '../onboarding/sign-in/expire-sign-ins';
import { pause } from '../pause';
import { pruneReportFiles } from '../reports/runs/delete-runs';
import { startDueReports } from '../reports/schedule/start-due-reports';
import { expireOneOffCredentials } from '../scans/expire-one-off-credentials';
import type { Work } from '../scans/source';
import { admitOverlookedJobs } from '../scans/turns';
import { startDueScans } from '../schedules/start-due-scans';
import { thinOutScheduledScans } from '../schedules/thin-out-scans';
import { keyIds } from '../secrets/encryption';
import { checkSightWhereDue } from '../sight/check-sight';
import { restoreAbandonedGrants } from '../sources/sharepoint/take-access/restore-grants';
import { expireRequestedLinks } from '../users/user-links';

const HEARTBEAT_MS = 5000;
const REPORTS_MS = 10_000;
const TIDY_MS = 60_000;

async function repeat(everyMs: number, signal: AbortSignal, chore: () => Promise<unknown>) {
  while (!signal.aborted) {
    await chore().catch((err) => log.error({ err }, 'A chore failed, and will be tried again'));
    await pause(everyMs, signal).catch(() => 'stopping');
  }
}

async function tidy(db: Database) {
  await expireOneOffCredentials(db);
  await expireSignIns(db);
  await expireRequestedLinks(db);
  await pruneAlerts(db);
  await pruneMails(db);
  await queueDueChecks(db);
  await db.deleteFrom('sessions').where('expires_at', '<', now()).execute();
  await db.deleteFrom('rate_limits').where('resets_at', '<', now()).execute();
  // What killed workers left behind. No live draft is this old: its queue job would have expired.
  const longAgo = sql<Date>`now() - interval '25 hours'`;
  await db.deleteFrom('staged_facts').where('staged_at', '<', longAgo).execute();
  await db.deleteFrom('worker_heartbeats').where('seen_at', '<', longAgo).execute();
}

/** The small things that every worker does beside its jobs, until the signal aborts. */
export async function doChores(work: Work) {
  const { db, signal } = work;
  const id = randomUUID();
  const seen = { seen_at: sql<Date>`now()` };
  const beat = () =>
    db
      .insertInto('worker_heartbeats')
      .values({ id, key_ids: keyIds(), ...seen })
      .onConflict((conflict) => conflict.column('id').doUpdateSet(seen))
      .execute();
  await Promise.all([
    repeat(HEARTBEAT_MS, signal, beat),
    repeat(TIDY_MS, signal, () => tidy(db)),
    repeat(TIDY_MS, signal, () => startDueScans(db)),
    repeat(REPORTS_MS, signal, () => startDueReports(db)),
    repeat(TIDY_MS, signal, () => pruneReportFiles(db)),
    repeat(HOUR_MS, signal, () => thinOutScheduledScans(db)),
    repeat(TIDY_MS, signal, () => admitOverlookedJobs(db)),
    repeat(TIDY_MS, signal, () => expireAcceptances(db)),
    repeat(TIDY_MS, signal, () => queueReviewsIfDue(db)),
    repeat(TIDY_MS, signal, () => checkSightWhereDue(db)),
    repeat(TIDY_MS, signal, () => gatherAlertsOutsideScans(db)),
    repeat(TIDY_MS, signal, () => restoreAbandonedGrants(work)),
  ]);
  await db.deleteFrom('worker_heartbeats').where('id', '=', id).execute();
}
