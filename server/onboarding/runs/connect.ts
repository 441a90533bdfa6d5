import type { Transaction } from '@/db/connect';
import { openMicrosoft } from '@/server/clients/microsoft';
import { type AppPurpose, permissionLabel } from '@/server/clients/permissions';
import { keepRemote, RemoteError } from '@/server/clients/remote-error';
import { mapConcurrently } from '@/server/collections';
import { type ConnectionCheck, checkConnection } from '@/server/connections/check-connection';
import { recordCheck } from '@/server/connections/health';
import { tenantWidePermissions } from '@/server/connections/tenant-wide-permissions';
import { insertJob } from '@/server/scans/create-job';
import { SOURCE_NAMES } from '@/server/scans/vocabulary';
import { type Connection, selectConnection, toConnection } from '@/server/tenants/connection';
import { activateCredential, findCredential } from '@/server/tenants/credentials';
import { refuseWhileAccessIsTaken } from '@/server/tenants/stop-work';
import { purposesOf } from '../links/link-queries';
import type { Problem } from '../schemas';
import { clientIdsOf, isKnownAsOurs } from './own-apps';
import { Refusal, type Run } from './run';
import { completeLink, updateLink, withSteps } from './run-state';

const CHANGED_MEANWHILE: Problem = {
  cause: 'other',
  message: 'The certificate was changed meanwhile. Upload the new one, and verify again.',
};

interface Verified {
  connection: Connection;
  check: ConnectionCheck;
}

/** Both routes end here: the apps are tried with their own keys, and only then does the customer count as connected. */
export async function verifyAndConnect(run: Run) {
  const leftovers = await describeLeftovers(run);
  const verified = await run.step(
    'verify',
    () => verify(run),
    ([scan]) => [scan?.check.steps.at(-1)?.message, ...leftovers].join(' '),
  );
  await run.change(async (trx, link) => {
    for (const each of verified) await adopt(trx, run, each);
    if (!link.take_access) await forgetHelper(trx, run);
    const sources = SOURCE_NAMES.filter((source) => link.sources.includes(source));
    await insertJob(
      trx,
      run.actor,
      { tenant_profile_id: link.tenant_profile_id, skip_default_sites: true },
      { sources, scope: 'tenant' },
    );
    const steps = withSteps(link, ({ name }) => name === 'first_scan' && { status: 'done' });
    await completeLink(trx, link, { missing_permissions: [], steps });
  });
}

/** A grant that is missing and one that has not arrived yet look alike, so what is missing is shown while trying on. */
async function verify(run: Run): Promise<Verified[]> {
  const attempt = async () => {
    const verified = await mapConcurrently(purposesOf(run.link), 1, (purpose) => checkApp(run, purpose));
    const missing_permissions = verified.flatMap(({ check }) => check.missing_permissions);
    await run.change((trx, link) => updateLink(trx, link, { missing_permissions }));
    const problems = verified.flatMap(({ connection, check }) =>
      check.problem
        ? `${connection.purpose === 'take_access' ? 'The app for taking access: ' : ''}${check.problem}`
        : [],
    );
    if (problems.length > 0) throw new RemoteError('unavailable', problems.join(' '));
    return verified;
  };
  return run.patience.until(attempt).catch((error) => {
    throw new Refusal({ cause: 'not_working', message: keepRemote(error).message });
  });
}

async function checkApp({ work: { db, settings, signal }, link }: Run, purpose: AppPurpose): Promise<Verified> {
  const row = await selectConnection(db, link.tenant_profile_id, purpose).executeTakeFirstOrThrow();
  const credential = await findCredential(db, row.id);
  // A secret would prove nothing of who registered the app, and SharePoint refuses it.
  if (!row.unverified_client_id || credential?.kind !== 'certificate') {
    throw new Refusal(CHANGED_MEANWHILE);
  }
  const selected_sites = purpose === 'scan' ? link.selected_sites : null;
  const connection = toConnection({ ...row, selected_sites }, row.unverified_client_id, credential);
  const check = await checkConnection(db, connection, { settings, signal });
  // Reads cannot tell an app that is held to its sites from one that may read everything.
  const surplus =
    check.ok && selected_sites ? await tenantWidePermissions(openMicrosoft(db, connection, { settings, signal })) : [];
  if (surplus.length === 0) return { connection, check };
  const problem = `The app can still reach every site. Remove ${surplus.map(permissionLabel).join(' and ')}, and revoke the admin consent for it.`;
  return { connection, check: { ...check, ok: false, problem } };
}

async function adopt(trx: Transaction, run: Run, { connection, check }: Verified) {
  const { id, clientId, selectedSites, sharePointHosts, purpose } = connection;
  if ((await findCredential(trx, id))?.id !== connection.credentialId) throw new Refusal(CHANGED_MEANWHILE);
  const hosts = [...new Set([...sharePointHosts, ...check.hosts])].sort();
  await trx
    .updateTable('connections')
    .set((eb) => ({
      client_id: clientId,
      unverified_client_id: null,
      selected_sites: selectedSites,
      sharepoint_hosts: hosts,
      // An app that was entered by hand may be another than the one whose object id is known.
      app_object_id: run.link.route === 'automated' ? eb.ref('app_object_id') : null,
    }))
    .where('id', '=', id)
    .execute();
  await activateCredential(trx, run.actor, connection);
  await recordCheck(trx, id, check);
  await run.audit(trx, 'connection.verified', {
    purpose,
    client_id: clientId,
    route: run.link.route,
    selected_sites: selectedSites,
  });
}

/** Apps that the guided route leaves in the tenant, although Clearview will not use them. */
async function describeLeftovers({ work: { db }, link }: Run) {
  if (link.route !== 'guided') return [];
  const rows = await db
    .selectFrom('connections')
    .selectAll()
    .where('tenant_profile_id', '=', link.tenant_profile_id)
    .execute();
  const unused = rows.flatMap((row) => {
    const inUse = purposesOf(link).includes(row.purpose) && row.unverified_client_id;
    return clientIdsOf(row).filter((id) => id !== inUse && isKnownAsOurs(row, id));
  });
  return unused.map((id) => `The app with client id ${id} is no longer needed: delete it if it is still there.`);
}

async function forgetHelper(trx: Transaction, run: Run) {
  const helper = await selectConnection(trx, run.link.tenant_profile_id, 'take_access').executeTakeFirst();
  if (!helper) return;
  await refuseWhileAccessIsTaken(trx, run.link.tenant_profile_id);
  await trx.deleteFrom('connections').where('id', '=', helper.id).execute();
  await run.audit(trx, 'connection.removed', { purpose: helper.purpose, client_ids: clientIdsOf(helper) });
}
