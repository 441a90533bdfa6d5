import type { Database } from '@/db/connect';
import type { Actor } from '../access/actor';
import { openMicrosoft } from '../clients/microsoft';
import { isRemote, keepRemote } from '../clients/remote-error';
import { loadConnection } from './connection';
import { activateCredential, findCredential } from './credentials';
import { lockTenant } from './tenant-queries';

/** Lets a waiting certificate take over if Entra gives a token for it. If Entra does not, returns why. */
export async function activatePendingCredential(
  db: Database,
  actor: Actor,
  connectionId: string,
): Promise<string | undefined> {
  if (!(await findCredential(db, connectionId, 'pending'))) return undefined;
  const candidate = await loadConnection(db, connectionId, 'pending');
  const { tokens, graph } = openMicrosoft(db, candidate, { signal: new AbortController().signal, impatient: true });
  const lease = await tokens.lease(graph.origin).catch(keepRemote);
  if (isRemote(lease)) return lease.message;

  await db.transaction().execute(async (trx) => {
    if (candidate.tenantProfileId) await lockTenant(trx, actor, candidate.tenantProfileId);
    await activateCredential(trx, actor, candidate);
  });
  return undefined;
}
