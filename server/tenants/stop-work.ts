import type { Transaction } from '@/db/connect';
import { AppError } from '../errors';
import { stopFixesFor } from '../fixes/stop-fixes';
import { cancelJob } from '../scans/job-lifecycle';

/** Before a customer's credentials go. The caller holds the customer's lock. */
export async function stopWorkFor(trx: Transaction, tenantProfileId: string, reason: string) {
  await refuseWhileAccessIsTaken(trx, tenantProfileId);
  // Those that have ended too: a link refresh holds one while it waits for the findings, which are locked below.
  const jobs = await trx
    .selectFrom('scan_jobs')
    .select(['id', 'finished_at'])
    .where('tenant_profile_id', '=', tenantProfileId)
    .forNoKeyUpdate()
    .execute();
  for (const job of jobs) if (!job.finished_at) await cancelJob(trx, job.id, reason);
  await stopFixesFor(trx, tenantProfileId, reason);
}

/** Without the credentials, a site's grants could never be put back. One that cannot be restored anyway holds nothing up. */
export async function refuseWhileAccessIsTaken(trx: Transaction, tenantProfileId: string) {
  const taken = await trx
    .selectFrom('taken_site_grants')
    .innerJoin('connections', 'connections.id', 'connection_id')
    .select('site_url')
    .where('tenant_profile_id', '=', tenantProfileId)
    .where('restore_problem', 'is', null)
    .executeTakeFirst();
  if (taken) {
    throw new AppError(
      'conflict',
      `A scan has taken access to ${taken.site_url}. Cancel it, and try again once that is restored.`,
    );
  }
}
