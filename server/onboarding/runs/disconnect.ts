import { applicationBy, deleteIfThere, principalOf } from '@/server/clients/applications';
import type { Graph } from '@/server/clients/graph';
import { openMicrosoft } from '@/server/clients/microsoft';
import { keepRemote, RemoteError } from '@/server/clients/remote-error';
import { now } from '@/server/clock';
import { toConnection } from '@/server/tenants/connection';
import { findCredential } from '@/server/tenants/credentials';
import { forgetApps } from '@/server/tenants/disconnect-tenant';
import { refuseWhileAccessIsTaken } from '@/server/tenants/stop-work';
import { findTenant } from '@/server/tenants/tenant-queries';
import { Refusal, type Run } from './run';
import { updateLink } from './run-state';

// Entra's codes for "no such app here", "no service principal here" and "no such tenant".
const GONE_CODES = ['700016', '7000229', '90002'];

async function appsOf({ work, link }: Run) {
  const connections = await work.db
    .selectFrom('connections')
    .selectAll()
    .where('tenant_profile_id', '=', link.tenant_profile_id)
    .execute();
  return connections.flatMap((row) => {
    // An id that was only typed in, and never worked, may be any app's: that is not ours to delete.
    const clientId = row.client_id ?? (row.app_object_id && row.unverified_client_id);
    return clientId ? [{ row, clientId }] : [];
  });
}

/** Entra keeps a deleted app for 30 days, in which an administrator can restore it. */
export async function removeApps(run: Run, graph: Graph) {
  await run.step('remove', async () => {
    await run.change((trx, link) => refuseWhileAccessIsTaken(trx, link.tenant_profile_id));
    for (const { row, clientId } of await appsOf(run)) {
      await deleteIfThere(
        graph,
        row.client_id ? applicationBy('appId', clientId) : `/applications/${row.app_object_id}`,
      );
      // An app that is registered in another tenant has only its principal here.
      if (row.client_id) await deleteIfThere(graph, principalOf(clientId));
    }
  });
}

/** After removal by hand, the proof is that Entra no longer knows the apps. */
export async function confirmRemoval(run: Run) {
  const { db, settings, signal } = run.work;
  const attempt = async () => {
    for (const { row, clientId } of await appsOf(run)) {
      const credential = await findCredential(db, row.id, 'active');
      if (!credential) continue;
      const { tokens, graph } = openMicrosoft(db, toConnection(row, clientId, credential), { settings, signal });
      const answer = await tokens.lease(graph.origin).catch(keepRemote);
      if (answer instanceof RemoteError && answer.passing) throw answer;
      if (answer instanceof RemoteError && GONE_CODES.includes(answer.answer.code ?? '')) continue;
      throw new RemoteError('unavailable', `The app with client id ${clientId} is still there.`);
    }
  };
  await run.step('confirm_removal', () =>
    run.patience.until(attempt).catch((error) => {
      throw new Refusal({ cause: 'not_working', message: keepRemote(error).message });
    }),
  );
}

export const disconnect = (run: Run) =>
  run.change(async (trx, link) => {
    await forgetApps(trx, run.actor, await findTenant({ db: trx, actor: run.actor }, link.tenant_profile_id), true);
    await updateLink(trx, link, { status: 'completed', ended_at: now() });
  });
