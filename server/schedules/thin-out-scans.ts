import { sql } from 'kysely';
import type { Database } from '@/db/connect';
import { DAY_MS, fromNow } from '../clock';

const KEEP_ALL_DAYS = 7;

/**
 * Of scheduled rescans and failures over a week old, only each day's last scan stays. At 96 a day their targets would
 * outgrow all else. What they found stays too, since facts and findings carry their own times.
 */
export async function thinOutScheduledScans(db: Database) {
  await db
    .deleteFrom('scan_jobs as job')
    .where('trigger', '=', 'schedule')
    .where('finished_at', '<', fromNow(-KEEP_ALL_DAYS * DAY_MS))
    .where((eb) => eb('mode', '=', 'incremental').or('status', '=', 'failed'))
    .where(sql<boolean>`exists (
      select from scan_jobs as later
      where later.tenant_profile_id = job.tenant_profile_id and later.trigger = 'schedule'
        and later.created_at > job.created_at
        and later.created_at < date_bin('1 day', job.created_at, 'epoch') + interval '24 hours'
        and (later.status in ('completed', 'completed_with_errors') or later.status = job.status)
    )`)
    .execute();
}
