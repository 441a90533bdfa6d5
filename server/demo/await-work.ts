import { setTimeout as sleep } from 'node:timers/promises';
import type { Database } from '@/db/connect';

const TIMEOUT_MS = 5 * 60_000;
const POLL_MS = 50;

/** Resolves once no scan, fix, onboarding, alert, report or mail is under way. */
export async function awaitWork(db: Database) {
  const unfinished = db
    .selectFrom('scan_jobs')
    .select('id')
    .where('finished_at', 'is', null)
    .unionAll(db.selectFrom('fix_items').select('id').where('finished_at', 'is', null))
    .unionAll(db.selectFrom('report_runs').select('id').where('ended_at', 'is', null))
    .unionAll(db.selectFrom('mails').select('id').where('ended_at', 'is', null))
    .unionAll(db.selectFrom('onboarding_links').select('id').where('status', '=', 'working'))
    .unionAll(db.selectFrom('webhook_deliveries').select('id').where('status', '=', 'sending'))
    .unionAll(
      db.selectFrom('webhook_deliveries').select('id').where('status', '=', 'waiting').where('attempts', '=', 0),
    );
  const deadline = Date.now() + TIMEOUT_MS;
  while (await unfinished.executeTakeFirst()) {
    if (Date.now() > deadline) throw new Error("The sample customers' scans did not end. The log may say why.");
    await sleep(POLL_MS);
  }
}
