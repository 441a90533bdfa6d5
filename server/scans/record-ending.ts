import { sql } from 'kysely';
import type { Transaction } from '@/db/connect';

const COLUMNS = sql`tenant_profile_id, scope, trigger, status, message, selected_sites_only, planning_gap, planned_at`;

/** What reports need to know of a customer's scan, also once it has been deleted. */
export async function recordEnding(trx: Transaction, jobId: string) {
  await sql`
    insert into scan_endings (${COLUMNS}, job_id, ended_at, last_read_at)
    select ${COLUMNS}, id, finished_at,
      (select max(tried_at) from coverage where job_id = ${jobId} and status in ('completed', 'partial'))
    from scan_jobs where id = ${jobId}`.execute(trx);
}
