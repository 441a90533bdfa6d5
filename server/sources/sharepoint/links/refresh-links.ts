import type { Updateable } from 'kysely';
import type { Database } from '@/db/connect';
import type { LinkRefreshes } from '@/db/schema';
import { openMicrosoft } from '@/server/clients/microsoft';
import { keepRemote } from '@/server/clients/remote-error';
import { now } from '@/server/clock';
import { enqueue } from '@/server/queue/enqueue';
import type { QueuePayloads } from '@/server/queue/queues';
import { selectJob } from '@/server/scans/job-queries';
import { ABANDONED_REASON, reasonFor } from '@/server/scans/retries';
import type { Work } from '@/server/scans/source';
import { loadConnection } from '@/server/tenants/connection';
import { linkKind, selectLinks } from './link-queries';
import { refreshSiteLinks } from './refresh-site-links';

type Payload = QueuePayloads['refresh-links'];

const REASONS_NAMED = 5;

/** Undefined once the refresh has ended, or its job was deleted. */
const update = (db: Database, id: string, changes: Updateable<LinkRefreshes>) =>
  db
    .updateTable('link_refreshes')
    .set(changes)
    .where('id', '=', id)
    .where('finished_at', 'is', null)
    .returningAll()
    .executeTakeFirst();

/** Reads a job's links of the chosen kinds again, site by site. Doing a site twice does no harm. */
export async function refreshLinks(work: Work, { refreshId }: Payload) {
  const { db, settings, signal } = work;
  const totals = { links_read: 0, links_unread: 0 };
  const refresh = await update(db, refreshId, { status: 'running', ...totals });
  if (!refresh) return;
  const job = await selectJob(db, refresh.job_id).executeTakeFirstOrThrow();

  try {
    const microsoft = openMicrosoft(db, await loadConnection(db, job.connection_id), { settings, signal });
    const sites = await selectLinks(db, job.id)
      .where(linkKind, 'in', refresh.link_types)
      .select([
        'target.id as targetId',
        'target.address',
        'target.fact_set_id as setId',
        'target.fact_version as version',
      ])
      .select(({ fn }) => fn.agg<string[]>('array_agg', ['principal.key']).as('linkKeys'))
      .groupBy('target.id')
      .$narrowType<{ setId: string; version: number }>()
      .execute();

    const reasons = new Set<string>();
    for (const site of sites) {
      const problems = await refreshSiteLinks({ ...work, job, microsoft }, site).catch((error) => {
        const { message } = keepRemote(error);
        return site.linkKeys.map(() => message);
      });
      totals.links_unread += problems.length;
      totals.links_read += site.linkKeys.length - problems.length;
      for (const problem of problems) reasons.add(`${site.address}: ${problem}`);
      if (!(await update(db, refreshId, totals))) return;
    }
    const more = reasons.size > REASONS_NAMED ? [`And ${reasons.size - REASONS_NAMED} more.`] : [];
    await update(db, refreshId, {
      status: reasons.size > 0 ? 'completed_with_errors' : 'completed',
      message: [...[...reasons].slice(0, REASONS_NAMED), ...more].join('\n') || null,
      finished_at: now(),
    });
  } catch (error) {
    if (signal.aborted) {
      const again = { data: { refreshId }, tenantId: job.tenant_id };
      return db.transaction().execute((trx) => enqueue(trx, 'refresh-links', [again]));
    }
    await update(db, refreshId, { status: 'failed', message: reasonFor(error), finished_at: now() });
  }
}

export async function abandonLinkRefresh({ db }: Work, { refreshId }: Payload) {
  await update(db, refreshId, { status: 'failed', message: ABANDONED_REASON, finished_at: now() });
}
