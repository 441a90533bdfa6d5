import { AdvisoryLocks } from '@/server/advisory-lock';
import { recordAudit } from '@/server/audit/record-audit';
import type { Graph } from '@/server/clients/graph';
import { openMicrosoft } from '@/server/clients/microsoft';
import { isRemote, keepRemote, RemoteError } from '@/server/clients/remote-error';
import { findSiteId, grantFullControl, hasFullControl, readSiteGrants } from '@/server/clients/site-grants';
import { now } from '@/server/clock';
import type { Reading, TargetRead } from '@/server/scans/source';
import { type Connection, loadConnection, selectConnection } from '@/server/tenants/connection';
import { lockTenant } from '@/server/tenants/tenant-queries';
import { readSite } from '../read-site';
import { graphForChange, restoreGrant, siteLockName, takeAccessActor } from './restore-grants';

const LOCKED = 'This site is locked or archived, so taking access does not open it.';

/**
 * Reads a site. Where the job may take access and the site refuses, the customer's second app grants the scan app this
 * one site, the site is read once more, and its grants are put back as they were.
 */
export async function readSiteTakingAccess(reading: Reading): Promise<TargetRead> {
  const { db, job, address, microsoft } = reading;
  const found =
    job.take_access && (await selectConnection(db, job.tenant_profile_id, 'take_access').executeTakeFirst());
  if (!found) return readSite(reading);

  // Two scans of one site take turns, or the second would take the first one's grant for what was there before.
  return new AdvisoryLocks(db, microsoft.wait).hold(siteLockName(job.tenant_profile_id, address), async () => {
    await restoreLeftover(reading, found.id);
    try {
      return await readSite(reading);
    } catch (error) {
      if (!isRemote(error, 'denied')) throw error;
    }
    return readWithAccess(reading, await loadConnection(db, found.id)).catch((error) => {
      // Never a passing fault: trying the target again would take access again.
      throw new RemoteError('rejected', explain(keepRemote(error)));
    });
  });
}

function explain(error: RemoteError) {
  if (error.answer.status === 423 || error.message === LOCKED) return LOCKED;
  return `SharePoint refused access, and taking access did not help. ${error.message}`;
}

async function restoreLeftover(reading: Reading, connectionId: string) {
  const leftover = await reading.db
    .selectFrom('taken_site_grants')
    .selectAll()
    .where('connection_id', '=', connectionId)
    .where((eb) => eb(eb.fn('lower', ['site_url']), '=', reading.address.toLowerCase()))
    .executeTakeFirst();
  if (leftover && !(await restoreGrant(reading, leftover))) {
    throw new RemoteError(
      'rejected',
      'Access that was taken to this site earlier has not been restored yet, so it was not read.',
    );
  }
}

async function readWithAccess(reading: Reading, helper: Connection) {
  const { db, job, address, settings, signal, microsoft } = reading;
  const { clientId } = await loadConnection(db, job.connection_id);
  const { graph } = openMicrosoft(db, helper, { settings, signal });
  const taken = await noteGrants(reading, helper, graph, await findSiteId(graph, address), clientId);
  try {
    await grantFullControl(graphForChange(reading, helper), taken.site_id, { id: clientId, displayName: 'Clearview' });
    // A grant can take a moment to reach SharePoint, and there is only one try.
    await microsoft.wait(settings.SCAN_RETRY_BASE_DELAY_SEC * 1000);
    return await readSite({ ...reading, worthRetrying: () => false }).catch((error) => {
      throw isRemote(error, 'denied') ? new RemoteError('denied', LOCKED) : error;
    });
  } finally {
    await restoreGrant(reading, taken);
  }
}

/** Writes down what is there before anything is changed, so that it can be put back even after a crash. */
async function noteGrants(reading: Reading, helper: Connection, graph: Graph, siteId: string, clientId: string) {
  const { db, address, targetId } = reading;
  const grants = await readSiteGrants(graph, siteId, clientId);
  if (hasFullControl(grants)) throw new RemoteError('denied', LOCKED);

  return db.transaction().execute(async (trx) => {
    const { tenantProfileId } = helper;
    await lockTenant(trx, takeAccessActor, String(tenantProfileId));
    await trx.updateTable('scan_targets').set({ taken_access: 'taken' }).where('id', '=', targetId).execute();
    const site = { site_url: address, client_id: clientId };
    const taken = await trx
      .insertInto('taken_site_grants')
      .values({
        ...site,
        connection_id: helper.id,
        target_id: targetId,
        site_id: siteId,
        grants_before: JSON.stringify(grants),
        taken_at: now(),
      })
      .returningAll()
      .executeTakeFirstOrThrow();
    await recordAudit(trx, takeAccessActor, {
      action: 'site_access.taken',
      subjectId: taken.id,
      tenantProfileId,
      before: { ...site, grants },
      after: { ...site, roles: ['fullcontrol'], requested_by: reading.job.requested_by },
    });
    return taken;
  });
}
