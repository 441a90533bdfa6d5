import { sql } from 'kysely';
import type { Database } from '@/db/connect';
import { now } from '../clock';
import type { ConnectionCheck } from './check-connection';

/** What is known of whether a connection works. These are observations, so they are not audited. */

export const NEVER_CHECKED = {
  last_success_at: null,
  checked_at: null,
  problem: null,
  missing_permissions: [] as string[],
  rollover_problem: null,
};

export async function recordCheck(
  db: Database,
  connectionId: string,
  { ok, problem, missing_permissions }: ConnectionCheck,
) {
  await db
    .updateTable('connections')
    .set({ checked_at: now(), problem, missing_permissions, ...(ok && { last_success_at: now() }) })
    .where('id', '=', connectionId)
    .execute();
  // So that the findings about this connection follow within the minute.
  await db
    .updateTable('tenant_profiles')
    .set({ sight_checked_at: null })
    .where('id', '=', db.selectFrom('connections').select('tenant_profile_id').where('id', '=', connectionId))
    .execute();
}

export async function recordProblem(db: Database, connectionId: string | null, problem: string) {
  await db.updateTable('connections').set({ problem }).where('id', '=', connectionId).execute();
}

/** A scan that read a site shows that the connection works, though not that it has every permission. */
export async function recordScanSuccess(db: Database, jobId: string) {
  await db
    .updateTable('connections')
    .set({ last_success_at: now(), problem: sql`case when missing_permissions <> '{}' then problem end` })
    .where('id', '=', db.selectFrom('scan_jobs').select('connection_id').where('id', '=', jobId))
    .execute();
}
