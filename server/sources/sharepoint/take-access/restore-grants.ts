import type { Selectable } from 'kysely';
import type { TakenSiteGrants } from '@/db/schema';
import { systemActor } from '@/server/access/actor';
import { AdvisoryLocks, LockBusy } from '@/server/advisory-lock';
import { recordAudit } from '@/server/audit/record-audit';
import { openMicrosoft } from '@/server/clients/microsoft';
import { RemoteError } from '@/server/clients/remote-error';
import { resetSiteGrants, siteExists, siteGrantSchema } from '@/server/clients/site-grants';
import { reasonFor } from '@/server/scans/retries';
import type { Work } from '@/server/scans/source';
import { type Connection, loadConnection } from '@/server/tenants/connection';

export type TakenGrant = Selectable<TakenSiteGrants>;

export const takeAccessActor = systemActor('Take access');

/** Held from before a site's grant is touched until it is restored. A note whose lock is free has lost its worker. */
export const siteLockName = (tenantProfileId: string | null, siteUrl: string) =>
  `site grants ${tenantProfileId} ${siteUrl.toLowerCase()}`;

const CHANGE_LIMIT_MS = 15_000;

/**
 * Graph for changing a site's grants. A cancel or a shutdown does not cut such a change short, since nobody would know
 * how it had ended. So it has a short time limit of its own; what is left over is tried again every minute.
 */
export function graphForChange({ db, settings }: Work, helper: Connection) {
  const limit = new AbortController();
  setTimeout(
    () => limit.abort(new RemoteError('timeout', 'Microsoft did not answer in time.')),
    CHANGE_LIMIT_MS,
  ).unref();
  return openMicrosoft(db, helper, { settings, signal: limit.signal }).graph;
}

/** Puts back what the note says was there. If that fails, the note stays, with the reason. Needs the site's lock. */
export async function restoreGrant(work: Work, taken: TakenGrant): Promise<boolean> {
  const { db } = work;
  try {
    const helper = await loadConnection(db, taken.connection_id);
    const graph = graphForChange(work, helper);
    const grants = siteGrantSchema.array().parse(taken.grants_before);
    // A site that has been deleted took its grants with it.
    if (await siteExists(graph, taken.site_id)) await resetSiteGrants(graph, taken.site_id, taken.client_id, grants);

    await db.transaction().execute(async (trx) => {
      await trx
        .updateTable('scan_targets')
        .set({ taken_access: 'restored' })
        .where('id', '=', taken.target_id)
        .execute();
      await trx.deleteFrom('taken_site_grants').where('id', '=', taken.id).execute();
      const after = { site_url: taken.site_url, client_id: taken.client_id, grants };
      await recordAudit(trx, takeAccessActor, {
        action: 'site_access.restored',
        subjectId: taken.id,
        tenantProfileId: helper.tenantProfileId,
        after,
      });
    });
    return true;
  } catch (error) {
    await db
      .updateTable('taken_site_grants')
      .set({ restore_problem: reasonFor(error) })
      .where('id', '=', taken.id)
      .execute();
    return false;
  }
}

/** Restores what crashed workers left behind, and what could not be restored before. */
export async function restoreAbandonedGrants(work: Work) {
  const { db, signal } = work;
  const locks = new AdvisoryLocks(db, () => Promise.reject(new LockBusy()));
  const notes = db
    .selectFrom('taken_site_grants as note')
    .innerJoin('connections', 'connections.id', 'connection_id')
    .selectAll('note')
    .select('tenant_profile_id');
  for (const { id, tenant_profile_id, site_url } of await notes.execute()) {
    if (signal.aborted) return;
    try {
      await locks.hold(siteLockName(tenant_profile_id, site_url), async () => {
        const stillThere = await notes.where('note.id', '=', id).executeTakeFirst();
        if (stillThere) await restoreGrant(work, stillThere);
      });
    } catch (error) {
      if (!(error instanceof LockBusy)) throw error;
    }
  }
}
