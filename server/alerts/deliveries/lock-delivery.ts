import type { Transaction } from '@/db/connect';
import { holdCustomersOf } from '@/server/tenants/hold-customers-of';

export type Delivery = NonNullable<Awaited<ReturnType<typeof lockDelivery>>>;

/** Locks its customer, its webhook and then itself. */
export async function lockDelivery(trx: Transaction, column: 'id' | 'mail_id', id: string) {
  const found = trx.selectFrom('webhook_deliveries').where(column, '=', id);
  await holdCustomersOf(trx, found.select('tenant_profile_id'));
  const webhook = await trx
    .selectFrom('webhooks')
    .select(['name', 'format', 'recipients', 'enabled', 'limited'])
    .where('id', 'in', found.select('webhook_id'))
    .forNoKeyUpdate()
    .executeTakeFirst();
  const delivery = await found.selectAll().forNoKeyUpdate().executeTakeFirst();
  return webhook && delivery && { ...delivery, webhook };
}

/** The webhook may have been switched off, or given to other customers, since the alert was made. A test always goes. */
export async function whyUnwanted(trx: Transaction, { webhook_id, webhook, tenant_profile_id }: Delivery) {
  if (!tenant_profile_id) return undefined;
  if (!webhook.enabled) return 'switched_off';
  if (!webhook.limited) return undefined;
  const named = await trx
    .selectFrom('webhook_tenants')
    .select('webhook_id')
    .where((eb) => eb.and({ webhook_id, tenant_profile_id }))
    .executeTakeFirst();
  return named ? undefined : 'customer_left_out';
}
