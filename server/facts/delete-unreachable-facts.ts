import type { Transaction } from '@/db/connect';

/** Facts last as long as their customer, or any job that shows them. */
export async function deleteUnreachableFacts(trx: Transaction, ownerId: string) {
  await trx
    .deleteFrom('fact_sets')
    .where('owner_id', '=', ownerId)
    .where(({ not, exists, selectFrom }) =>
      not(exists(selectFrom('tenant_profiles').select('id').where('id', '=', ownerId))),
    )
    .where(({ not, exists, selectFrom }) =>
      not(exists(selectFrom('scan_jobs').select('id').where('fact_owner_id', '=', ownerId))),
    )
    .execute();
}
