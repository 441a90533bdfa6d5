import type { Database } from '@/db/connect';
import type { Actor } from '../access/actor';
import { recordAudit } from '../audit/record-audit';
import type { Connection } from './connection';

/** Stores the SharePoint hosts that Graph has named for this tenant, which are then the only ones called. */
export async function recordVerifiedHosts(db: Database, actor: Actor, connection: Connection, hosts: Iterable<string>) {
  const before = { sharepoint_hosts: connection.sharePointHosts };
  const after = { sharepoint_hosts: [...new Set(hosts)].sort() };
  if (after.sharepoint_hosts.join() === before.sharepoint_hosts.join()) return;
  await db.transaction().execute(async (trx) => {
    await trx
      .updateTable('connections')
      .set(after)
      .where('id', '=', connection.id)
      .where('tenant_id', '=', connection.tenantId)
      .execute();
    const { id: subjectId, tenantProfileId } = connection;
    await recordAudit(trx, actor, { action: 'tenant.hosts_verified', subjectId, tenantProfileId, before, after });
  });
}
