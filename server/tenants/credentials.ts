import { randomUUID } from 'node:crypto';
import type { Selectable } from 'kysely';
import type { Database, Transaction } from '@/db/connect';
import type { Credentials } from '@/db/schema';
import type { Actor } from '../access/actor';
import { recordAudit } from '../audit/record-audit';
import { SECRET_WARNING } from '../clients/permissions';
import type { AppCredential } from '../clients/tokens';
import { DAY_MS, now } from '../clock';
import { seal, unseal } from '../secrets/encryption';
import { createCertificate, describeCertificate } from './certificates';
import type { Connection } from './connection';

export type CredentialRow = Selectable<Credentials>;
export type InUse = 'pending' | 'active';

/** Without a state, the newest: the pending one if there is one. */
export const findCredential = (db: Database, connectionId: string | null, state?: InUse) =>
  db
    .selectFrom('credentials')
    .selectAll()
    .where('connection_id', '=', connectionId)
    .where('state', 'in', state ? [state] : ['pending', 'active'])
    .orderBy('state')
    .executeTakeFirst();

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

/** Lets a pending credential take over. Does nothing if another has taken its place meanwhile. */
export async function activateCredential(
  trx: Transaction,
  actor: Actor,
  { id, credentialId, tenantProfileId }: Connection,
) {
  if ((await findCredential(trx, id, 'pending'))?.id !== credentialId) return;
  await retireCredentials(trx, id, ['active']);
  await trx.updateTable('credentials').set({ state: 'active' }).where('id', '=', credentialId).execute();
  await trx.updateTable('connections').set({ rollover_problem: null }).where('id', '=', id).execute();
  await recordAudit(trx, actor, { action: 'credential.activated', subjectId: credentialId, tenantProfileId });
}

/** Beside a credential that is in use, a new certificate waits until Entra accepts it, so scans never break. */
export async function addCertificate(trx: Transaction, actor: Actor, connectionId: string, validDays?: number) {
  const connection = await trx
    .selectFrom('connections')
    .select('tenant_profile_id')
    .where('id', '=', connectionId)
    .executeTakeFirstOrThrow();
  const state: InUse = (await findCredential(trx, connectionId, 'active')) ? 'pending' : 'active';
  const stored = await storeCredential(trx, connectionId, await createCertificate(validDays), state);
  const after = { ...describeCredential(stored), state };
  await recordAudit(trx, actor, {
    action: 'credential.created',
    subjectId: stored.id,
    tenantProfileId: connection.tenant_profile_id,
    after,
  });
  return { ...stored, state, certificate_pem: String(stored.certificate_pem) };
}

type SealedCredential = Pick<CredentialRow, 'id' | 'key_id' | 'ciphertext' | 'certificate_pem'>;

export function openCredential({ id, key_id, ciphertext, certificate_pem }: SealedCredential): AppCredential {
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
  days_left: expires_at && Math.floor((expires_at.getTime() - now().getTime()) / DAY_MS),
  created_at,
  warning: kind === 'secret' ? SECRET_WARNING : null,
});
