import { randomUUID } from 'node:crypto';
import type { Selectable } from 'kysely';
import type { Database, Transaction } from '@/db/connect';
import type { MailCredentials } from '@/db/schema';
import type { AppCredential } from '@/server/clients/tokens';
import { now } from '@/server/clock';
import { seal } from '@/server/secrets/encryption';
import { describeCertificate } from '@/server/tenants/certificates';
import type { InUse } from '@/server/tenants/credentials';

export type MailCredential = Selectable<MailCredentials>;

export const findMailCredential = (db: Database, state: InUse) =>
  db.selectFrom('mail_credentials').selectAll().where('state', '=', state).executeTakeFirst();

/** An active credential replaces all others, and a pending one only its like. */
export async function storeMailCredential(trx: Transaction, credential: AppCredential, state: InUse) {
  await trx.deleteFrom('mail_credentials').where('state', 'in', [state, 'pending']).execute();
  const id = randomUUID();
  const isCertificate = credential.kind === 'certificate';
  return trx
    .insertInto('mail_credentials')
    .values({
      id,
      state,
      certificate_pem: isCertificate ? credential.certificatePem : null,
      ...seal(isCertificate ? credential.privateKeyPem : credential.secret, id),
      created_at: now(),
    })
    .returningAll()
    .executeTakeFirstOrThrow();
}

/** All that may be shown of it. */
export function describeMailCredential({ certificate_pem, created_at }: MailCredential) {
  if (!certificate_pem) return { kind: 'secret' as const, thumbprint: null, expires_at: null, created_at };
  const { thumbprint, expiresAt } = describeCertificate(certificate_pem);
  return { kind: 'certificate' as const, thumbprint, expires_at: expiresAt, created_at };
}
