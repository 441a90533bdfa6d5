import { z } from 'zod';
import type { Transaction } from '@/db/connect';
import { invalidField } from '../errors';
import { guid } from '../schemas';
import type { Role } from './roles';

/** The customers that a user or token is limited to. Null means all of them. */
export const customerLimit = z
  .array(guid)
  .min(1, { error: 'Name at least one customer, or allow all of them.' })
  .transform((ids) => [...new Set(ids)])
  .nullish();

export async function checkCustomerLimit(trx: Transaction, role: Role, ids: string[] | null | undefined) {
  if (!ids) return;
  if (role === 'admin') throw invalidField('tenant_profile_ids', 'An admin cannot be limited.');
  await holdCustomers(trx, ids);
}

/** Refuses an unknown customer, and keeps the others from being deleted before the transaction ends. */
export async function holdCustomers(trx: Transaction, ids: string[]) {
  const known = await trx
    .selectFrom('tenant_profiles')
    .select('id')
    .where((eb) => eb('id', '=', eb.fn.any(eb.val(ids))))
    .forKeyShare()
    .execute();
  const unknown = ids.find((id) => !known.some((row) => row.id === id));
  if (unknown) throw invalidField('tenant_profile_ids', `There is no customer with id ${unknown}.`);
}
