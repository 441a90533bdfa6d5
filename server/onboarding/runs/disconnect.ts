import type { Graph } from '@/server/clients/graph';
import { openMicrosoft } from '@/server/clients/microsoft';
import { keepRemote, RemoteError } from '@/server/clients/remote-error';
import { stopFixesFor } from '@/server/fixes/stop-fixes';
import { toConnection } from '@/server/tenants/connection';
import { findCredential } from '@/server/tenants/credentials';
import { forgetApps } from '@/server/tenants/disconnect-tenant';
import { refuseWhileAccessIsTaken } from '@/server/tenants/stop-work';
import { findTenant } from '@/server/tenants/tenant-queries';
import { type ConnectionRow, clientIdsOf, deleteOwnApps, isKnownAsOurs } from './own-apps';
import { Refusal, type Run } from './run';
import { completeLink } from './run-state';

// Entra's codes for "no such app here", "no service principal here" and "no such tenant".
const GONE_CODES = ['700016', '7000229', '90002'];

// "This certificate is not on that app": proof that an id which was only typed in is not ours.
const NOT_OUR_KEY = '700027';

const connectionsOf = ({ work, link }: Run) =>
  work.db.selectFrom('connections').selectAll().where('tenant_profile_id', '=', link.tenant_profile_id).execute();

export async function removeApps(run: Run, graph: Graph) {
  await run.step('remove', async () => {
    await run.change((trx, link) => refuseWhileAccessIsTaken(trx, link.tenant_profile_id));
    await run.change((trx, link) => stopFixesFor(trx, link.tenant_profile_id, 'Cancelled by offboarding.'));
    for (const row of await connectionsOf(run)) await deleteOwnApps(run.work.db, graph, row);
  });
}

/** After removal by hand, the proof is that Entra no longer knows the apps. */
export async function confirmRemoval(run: Run) {
  const attempt = async () => {
    for (const row of await connectionsOf(run)) {
      for (const clientId of clientIdsOf(row)) await refuseIfStillThere(run, row, clientId);
    }
  };
  await run.step('confirm_removal', () =>
    run.patience.until(attempt).catch((error) => {
      throw new Refusal({ cause: 'not_working', message: keepRemote(error).message });
    }),
  );
}

async function refuseIfStillThere({ work: { db, settings, signal } }: Run, row: ConnectionRow, clientId: string) {
  const credential = await findCredential(db, row.id);
  if (!credential) return;
  const { tokens, graph } = openMicrosoft(db, toConnection(row, clientId, credential), { settings, signal });
  const answer = await tokens.lease(graph.origin).catch(keepRemote);
  if (answer instanceof RemoteError) {
    if (answer.passing) throw answer;
    const { code = '' } = answer.answer;
    if (GONE_CODES.includes(code) || (code === NOT_OUR_KEY && !isKnownAsOurs(row, clientId))) return;
  }
  throw new RemoteError('unavailable', `The app with client id ${clientId} is still there.`);
}

export const disconnect = (run: Run) =>
  run.change(async (trx, link) => {
    await forgetApps(trx, run.actor, await findTenant({ db: trx, actor: run.actor }, link.tenant_profile_id), true);
    await completeLink(trx, link);
  });
