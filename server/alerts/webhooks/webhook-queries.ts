import { sql } from 'kysely';
import type { Database, Transaction } from '@/db/connect';
import { holdCustomers } from '@/server/access/customer-limit';
import { notFound } from '@/server/errors';
import { holdCustomersOf } from '@/server/tenants/hold-customers-of';

export const selectWebhooks = (db: Database) =>
  db
    .selectFrom('webhooks')
    .select(['id', 'name', 'host', 'recipients', 'format', 'min_severity', 'enabled'])
    .select(['failing_since', 'last_delivered_at', 'created_at'])
    .select([
      sql<string[] | null>`case when limited then
        array(select tenant_profile_id::text from webhook_tenants where webhook_id = webhooks.id order by 1)
      end`.as('tenant_profile_ids'),
      sql<number>`(select count(*)::int from webhook_deliveries
        where webhook_id = webhooks.id and status = 'failed' and tenant_profile_id is not null)`.as('failed_count'),
    ]);

export const loadWebhook = (db: Database, id: string) =>
  selectWebhooks(db)
    .where('id', '=', id)
    .executeTakeFirstOrThrow(() => notFound('webhook'));

export type Webhook = Awaited<ReturnType<typeof loadWebhook>>;

/**
 * Whatever changes a webhook or its deliveries takes this lock first. Scans do not wait for it. The deliveries'
 * customers come before it, as they do for whoever deletes one.
 */
export async function lockWebhook(trx: Transaction, id: string) {
  const deliveries = trx.selectFrom('webhook_deliveries').select('tenant_profile_id').where('webhook_id', '=', id);
  await holdCustomersOf(trx, deliveries);
  await trx.selectFrom('webhooks').select('id').where('id', '=', id).forNoKeyUpdate().execute();
  return loadWebhook(trx, id);
}

export const auditedDestination = ({ name, host, recipients }: Webhook) =>
  recipients ? { name, recipients } : { name, host };

export function auditedFields(webhook: Webhook) {
  const { format, min_severity, tenant_profile_ids, enabled } = webhook;
  return { ...auditedDestination(webhook), format, min_severity, tenant_profile_ids, enabled };
}

/** Null means all customers, also those that are added later. */
export async function limitWebhook(trx: Transaction, id: string, customerIds: string[] | null) {
  await trx.updateTable('webhooks').set({ limited: !!customerIds }).where('id', '=', id).execute();
  if (customerIds) await holdCustomers(trx, customerIds);
  await trx.deleteFrom('webhook_tenants').where('webhook_id', '=', id).execute();
  const rows = customerIds?.map((tenant_profile_id) => ({ webhook_id: id, tenant_profile_id }));
  if (rows) await trx.insertInto('webhook_tenants').values(rows).execute();
}
