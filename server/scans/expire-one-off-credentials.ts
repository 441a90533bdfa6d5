import type { Database } from '@/db/connect';
import { systemActor } from '../access/actor';
import { recordAudit } from '../audit/record-audit';
import { now } from '../clock';

/** Erases the credentials of one-off scans once their time is up and their scan has ended. */
export async function expireOneOffCredentials(db: Database) {
  await db.transaction().execute(async (trx) => {
    const expired = await trx
      .deleteFrom('connections')
      .where('expires_at', '<=', now())
      .where(({ not, exists, selectFrom }) =>
        not(
          exists(
            selectFrom('scan_jobs')
              .select('id')
              .whereRef('connection_id', '=', 'connections.id')
              .where('finished_at', 'is', null),
          ),
        ),
      )
      .returning(['id', 'tenant_id', 'client_id'])
      .execute();
    for (const { id, ...before } of expired) {
      await recordAudit(trx, systemActor('Worker'), { action: 'credential.expired', subjectId: id, before });
    }
  });
}
