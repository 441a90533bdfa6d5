import { sql } from 'kysely';
import type { Database, Transaction } from '@/db/connect';
import { mailNotSetUp } from '../queue-mail';
import { describeMailCredential, findMailCredential } from './credentials';

export async function findMailSettings(db: Database) {
  const settings = await db
    .selectFrom('mail_settings')
    .select(['cloud', 'tenant_id', 'client_id', 'mailbox', 'sender_name', 'reply_to'])
    .executeTakeFirst();
  const [active, pending] = [await findMailCredential(db, 'active'), await findMailCredential(db, 'pending')];
  if (!settings || !active) return null;
  return {
    ...settings,
    credential: describeMailCredential(active),
    pending_credential: pending ? describeMailCredential(pending) : null,
  };
}

export async function loadMailSettings(db: Database) {
  const settings = await findMailSettings(db);
  if (!settings) throw mailNotSetUp();
  return settings;
}

/** By name, because before the first save there is no row to lock. */
export async function lockMailSettings(trx: Transaction) {
  await sql`select pg_advisory_xact_lock(hashtextextended('mail settings', 0))`.execute(trx);
}

export function auditedFields({
  credential,
  pending_credential,
  ...fields
}: Awaited<ReturnType<typeof loadMailSettings>>) {
  return {
    ...fields,
    kind: credential.kind,
    thumbprint: credential.thumbprint,
    pending_thumbprint: pending_credential?.thumbprint ?? null,
  };
}
