import type { Database } from '@/db/connect';
import type { Actor } from '../access/actor';
import { recordAudit } from '../audit/record-audit';
import { openMicrosoft } from '../clients/microsoft';
import { isRemote, keepRemote } from '../clients/remote-error';
import { loadConnection } from './connection';
import { retireCredentials } from './credentials';

const selectPending = (db: Database, connectionId: string) =>
  db.selectFrom('credentials').select('id').where('connection_id', '=', connectionId).where('state', '=', 'pending');

/** Lets a waiting certificate take over if Entra gives a token for it. If Entra does not, returns why. */
export async function activatePendingCredential(
  db: Database,
  actor: Actor,
  connectionId: string,
): Promise<string | undefined> {
  if (!(await selectPending(db, connectionId).executeTakeFirst())) return undefined;
  const candidate = await loadConnection(db, connectionId, 'pending');
  const { tokens, graph } = openMicrosoft(db, candidate, { signal: new AbortController().signal, impatient: true });
  const lease = await tokens.lease(graph.origin).catch(keepRemote);
  if (isRemote(lease)) return lease.message;

  const { credentialId, tenantProfileId } = candidate;
  await db.transaction().execute(async (trx) => {
    await trx.selectFrom('tenant_profiles').select('id').where('id', '=', tenantProfileId).forNoKeyUpdate().execute();
    // Another certificate may have taken its place while Entra was asked.
    if ((await selectPending(trx, connectionId).executeTakeFirst())?.id !== credentialId) return;
    await retireCredentials(trx, connectionId, ['active']);
    await trx.updateTable('credentials').set({ state: 'active' }).where('id', '=', credentialId).execute();
    await recordAudit(trx, actor, { action: 'credential.activated', subjectId: credentialId, tenantProfileId });
  });
  return undefined;
}
