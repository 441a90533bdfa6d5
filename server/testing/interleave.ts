import { sql } from 'kysely';
import { expect } from 'vitest';
import type { Transaction } from '@/db/connect';
import { eventually } from './customer';
import type { TestInstallation } from './installation';

/** Has `other` run into the locks that `first` took, and then goes on with `second` in the same transaction. */
export async function interleave(
  { db }: TestInstallation,
  first: (trx: Transaction) => Promise<unknown>,
  other: () => Promise<unknown>,
  second: (trx: Transaction) => Promise<unknown>,
) {
  const { meanwhile } = await db.transaction().execute(async (trx) => {
    await first(trx);
    const meanwhile = Promise.allSettled([other()]);
    const blocked = sql`select from pg_locks where not granted and pg_backend_pid() = any(pg_blocking_pids(pid))`;
    await eventually(async () => expect((await blocked.execute(trx)).rows).not.toEqual([]));
    await second(trx);
    return { meanwhile };
  });
  expect(await meanwhile).toMatchObject([{ status: 'fulfilled' }]);
}
