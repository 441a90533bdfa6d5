import { randomUUID } from 'node:crypto';
import type { Selectable } from 'kysely';
import type { Transaction } from '@/db/connect';
import type { Credentials } from '@/db/schema';
import { SECRET_WARNING } from '../clients/permissions';
import type { AppCredential } from '../clients/tokens';
import { now } from '../clock';
import { seal, unseal } from '../secrets/encryption';
import { describeCertificate } from './certificates';

export type CredentialRow = Selectable<Credentials>;
type InUse = 'pending' | 'active';

/** A retired credential keeps its public half for the record, and loses its secret half. */
export async function retireCredentials(trx: Transaction, connectionId: string, states: InUse[]) {
  await trx
    .updateTable('credentials')
    .set({ state: 'retired', ciphertext: null, key_id: null })
    .where('connection_id', '=', connectionId)
    .where('state', 'in', states)
    .execute();
}

/** Retires the credential that was in this state before. */
export async function storeCredential(trx: Transaction, connectionId: string, credential: AppCredential, state: InUse) {
  await retireCredentials(trx, connectionId, [state]);
  const id = randomUUID();
  const certificate = credential.kind === 'certificate' ? credential.certificatePem : null;
  return trx
    .insertInto('credentials')
    .values({
      id,
      connection_id: connectionId,
      kind: credential.kind,
      state,
      ...seal(credential.kind === 'certificate' ? credential.privateKeyPem : credential.secret, id),
      certificate_pem: certificate,
      expires_at: certificate ? describeCertificate(certificate).expiresAt : null,
      created_at: now(),
    })
    .returningAll()
    .executeTakeFirstOrThrow();
}

export function openCredential({ id, key_id, ciphertext, certificate_pem }: CredentialRow): AppCredential {
  if (!key_id || !ciphertext) throw new Error(`Credential ${id} is retired.`);
  const secret = unseal({ key_id, ciphertext }, id);
  return certificate_pem
    ? { kind: 'certificate', certificatePem: certificate_pem, privateKeyPem: secret }
    : { kind: 'secret', secret };
}

/** All that may be shown of a credential. */
export const describeCredential = ({ id, kind, certificate_pem, expires_at, created_at }: CredentialRow) => ({
  id,
  kind,
  thumbprint: certificate_pem && describeCertificate(certificate_pem).thumbprint,
  expires_at,
  created_at,
  warning: kind === 'secret' ? SECRET_WARNING : null,
});
