import type { SelectQueryBuilder } from 'kysely';
import type { Transaction } from '@/db/connect';
import type { DB } from '@/db/schema';

/**
 * Keeps the customers of these rows from being deleted until the transaction ends. Call it before locking the rows:
 * whoever deletes a customer locks in that order too.
 */
export const holdCustomersOf = <Table extends keyof DB>(
  trx: Transaction,
  rows: SelectQueryBuilder<DB, Table, { tenant_profile_id: string | null }>,
) => trx.selectFrom('tenant_profiles').select('id').where('id', 'in', rows).forKeyShare().execute();
