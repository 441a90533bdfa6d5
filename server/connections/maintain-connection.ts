import type { Database } from '@/db/connect';
import { systemActor } from '../access/actor';
import { recordAudit } from '../audit/record-audit';
import { isRemote, quoted } from '../clients/remote-error';
import type { QueuePayloads } from '../queue/queues';
import { ABANDONED_REASON, reasonFor } from '../scans/retries';
import type { Work } from '../scans/source';
import { activatePendingCredential } from '../tenants/activate-pending-credential';
import { loadConnection } from '../tenants/connection';
import { isDueForRenewal } from './certificate-lifetimes';
import { checkConnection } from './check-connection';
import { recordCheck, recordProblem } from './health';
import { rollCertificate } from './roll-certificate';

type Payload = QueuePayloads['check-connection'];

const actor = systemActor('Daily check');

/** A connection's daily care: does it still work, and does its certificate need renewing? */
export async function maintainConnection(work: Work, { connectionId }: Payload) {
  const { db, settings, signal } = work;
  try {
    await activatePendingCredential(db, actor, connectionId);
    const connection = await loadConnection(db, connectionId);
    await recordCheck(db, connectionId, await checkConnection(db, connection, { settings, signal }));

    const { credential } = connection;
    if (credential.kind !== 'certificate' || !isDueForRenewal(credential.certificatePem)) return;
    await rollCertificate(work, connection, credential).catch((error) =>
      recordRefusedRollover(db, connectionId, error),
    );
  } catch (error) {
    await recordProblem(db, connectionId, reasonFor(error));
  }
}

export const abandonMaintenance = ({ db }: Work, { connectionId }: Payload) =>
  recordProblem(db, connectionId, ABANDONED_REASON);

async function recordRefusedRollover(db: Database, connectionId: string, error: unknown) {
  const cause = isRemote(error, 'denied')
    ? `Entra does not let the app change its own keys.${quoted(error.answer.message)}`
    : reasonFor(error);
  const rollover_problem = `The certificate could not be renewed. ${cause}`;
  await db.transaction().execute(async (trx) => {
    // It is tried again every day, and audited only when the reason is news.
    const changed = await trx
      .updateTable('connections')
      .set({ rollover_problem })
      .where('id', '=', connectionId)
      .where('rollover_problem', 'is distinct from', rollover_problem)
      .returning('tenant_profile_id')
      .executeTakeFirst();
    if (!changed) return;
    const entry = { subjectId: connectionId, tenantProfileId: changed.tenant_profile_id, after: { rollover_problem } };
    await recordAudit(trx, actor, { action: 'credential.rollover_refused', ...entry });
  });
}
