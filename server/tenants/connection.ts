import type { Database } from '@/db/connect';
import type { MicrosoftConnection } from '../clients/microsoft';
import { AppError } from '../errors';
import { openCredential } from './credentials';

export interface Connection extends MicrosoftConnection {
  id: string;
  tenantProfileId: string | null;
  credentialId: string;
}

/** A connection with its credential decrypted, or the reason why it cannot be used. */
export async function loadConnection(
  db: Database,
  id: string | null,
  state: 'active' | 'pending' = 'active',
): Promise<Connection> {
  const connection = await db.selectFrom('connections').selectAll().where('id', '=', id).executeTakeFirst();
  if (!connection) {
    throw new AppError('conflict', "This scan's credentials are gone: they have expired, or the customer was deleted.");
  }
  if (!connection.client_id)
    throw new AppError('conflict', "This customer has no client id yet. Enter the app's id first.");
  const credential = await db
    .selectFrom('credentials')
    .selectAll()
    .where('connection_id', '=', id)
    .where('state', '=', state)
    .executeTakeFirst();
  if (!credential) throw new AppError('conflict', 'This customer has no certificate yet. Generate one first.');
  return {
    id: connection.id,
    tenantProfileId: connection.tenant_profile_id,
    cloud: connection.cloud,
    tenantId: connection.tenant_id,
    clientId: connection.client_id,
    sharePointHosts: connection.sharepoint_hosts,
    credentialId: credential.id,
    credential: openCredential(credential),
  };
}
