import type { Database } from '@/db/connect';
import type { MailAccount } from '@/server/clients/mail/mailbox';
import { type InUse, openCredential } from '@/server/tenants/credentials';
import { mailNotSetUp } from '../queue-mail';

/** In one query, so that a secret is never paired with an app that it was not entered for. */
export async function loadAccount(
  db: Database,
  state: InUse = 'active',
): Promise<MailAccount & { credentialId: string }> {
  const row = await db
    .selectFrom(['mail_settings', 'mail_credentials'])
    .selectAll()
    .where('state', '=', state)
    .executeTakeFirstOrThrow(mailNotSetUp);
  return {
    app: { cloud: row.cloud, tenantId: row.tenant_id, clientId: row.client_id, credential: openCredential(row) },
    sender: { mailbox: row.mailbox, name: row.sender_name, replyTo: row.reply_to },
    credentialId: row.id,
  };
}
