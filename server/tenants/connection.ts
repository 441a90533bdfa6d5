import type { Selectable } from 'kysely';
import type { Database } from '@/db/connect';
import type { Connections } from '@/db/schema';
import type { MicrosoftConnection } from '../clients/microsoft';
import type { AppPurpose } from '../clients/permissions';
import { AppError } from '../errors';
import { type CredentialRow, findCredential, type InUse, openCredential } from './credentials';

export interface Connection extends MicrosoftConnection {
  id: string;
  tenantProfileId: string | null;
  purpose: AppPurpose;
  /** Null when the app may read every site. */
  selectedSites: string[] | null;
  credentialId: string;
}

export const selectConnection = (db: Database, tenantProfileId: string | null, purpose: AppPurpose) =>
  db
    .selectFrom('connections')
    .selectAll()
    .where('tenant_profile_id', '=', tenantProfileId)
    .where('purpose', '=', purpose);

export const toConnection = (
  row: Selectable<Connections>,
  clientId: string,
  credential: CredentialRow,
): Connection => ({
  id: row.id,
  tenantProfileId: row.tenant_profile_id,
  purpose: row.purpose,
  cloud: row.cloud,
  tenantId: row.tenant_id,
  clientId,
  sharePointHosts: row.sharepoint_hosts,
  selectedSites: row.selected_sites,
  credentialId: credential.id,
  credential: openCredential(credential),
});

/** A connection with its credential decrypted, or the reason why it cannot be used. */
export async function loadConnection(db: Database, id: string | null, state: InUse = 'active'): Promise<Connection> {
  const connection = await db.selectFrom('connections').selectAll().where('id', '=', id).executeTakeFirst();
  if (!connection) {
    throw new AppError(
      'conflict',
      "This scan's credentials are gone: they have expired, or the customer was disconnected or deleted.",
    );
  }
  if (!connection.client_id) {
    throw new AppError(
      'conflict',
      "This customer has no client id yet. Send it an onboarding link, or enter its app's id.",
    );
  }
  const credential = await findCredential(db, connection.id, state);
  if (!credential) throw new AppError('conflict', 'This customer has no certificate yet. Generate one first.');
  return toConnection(connection, connection.client_id, credential);
}
