import { randomUUID } from 'node:crypto';
import type { Database, Transaction } from '@/db/connect';
import type { WebhookSecretKind } from '@/db/schema';
import { fromNow, HOUR_MS, now } from '@/server/clock';
import { keyIds, seal, unseal } from '@/server/secrets/encryption';
import { newSigningSecret } from '../network/signature';
import { SECRET_OVERLAP_HOURS } from '../vocabulary';

async function insertSecret(trx: Transaction, webhook_id: string, kind: WebhookSecretKind, secret: string) {
  const id = randomUUID();
  await trx
    .insertInto('webhook_secrets')
    .values({ id, webhook_id, kind, ...seal(secret, id) })
    .execute();
}

const deleteSecrets = (trx: Transaction, webhookId: string, kind: WebhookSecretKind) =>
  trx.deleteFrom('webhook_secrets').where('webhook_id', '=', webhookId).where('kind', '=', kind);

/** What failed at the old address says nothing about the new one. */
export async function setAddress(trx: Transaction, webhookId: string, address: string) {
  const { host } = new URL(address);
  await trx.updateTable('webhooks').set({ host, failing_since: null }).where('id', '=', webhookId).execute();
  await deleteSecrets(trx, webhookId, 'address').execute();
  await insertSecret(trx, webhookId, 'address', address);
}

/** The secret that it replaces goes on signing for a while, so that the receiver can change over without a gap. */
export async function issueSigningSecret(trx: Transaction, webhookId: string) {
  await deleteSecrets(trx, webhookId, 'signing').where('expires_at', 'is not', null).execute();
  await trx
    .updateTable('webhook_secrets')
    .set({ expires_at: fromNow(SECRET_OVERLAP_HOURS * HOUR_MS) })
    .where('webhook_id', '=', webhookId)
    .where('kind', '=', 'signing')
    .execute();
  const secret = newSigningSecret();
  await insertSecret(trx, webhookId, 'signing', secret);
  return secret;
}

export const dropAddress = (trx: Transaction, webhookId: string) => deleteSecrets(trx, webhookId, 'address').execute();

export const dropSigningSecrets = (trx: Transaction, webhookId: string) =>
  deleteSecrets(trx, webhookId, 'signing').execute();

/** Undefined when this process lacks an encryption key that they need. */
export async function openSecrets(db: Database, webhookId: string) {
  const rows = await db
    .selectFrom('webhook_secrets')
    .selectAll()
    .where('webhook_id', '=', webhookId)
    .where((eb) => eb('expires_at', 'is', null).or('expires_at', '>', now()))
    .orderBy('expires_at', 'desc')
    .execute();
  const readable = rows.filter(({ key_id }) => keyIds().includes(key_id));
  if (rows.some((row) => !row.expires_at && !readable.includes(row))) return undefined;
  const opened = (kind: WebhookSecretKind) =>
    readable.filter((row) => row.kind === kind).map((row) => unseal(row, row.id));
  const [address] = opened('address');
  if (!address) throw new Error('A webhook has no address.');
  return { address, signingSecrets: opened('signing') };
}
