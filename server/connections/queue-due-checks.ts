import { sql } from 'kysely';
import type { Database } from '@/db/connect';
import { DAY_MS, fromNow, now } from '../clock';
import { enqueue } from '../queue/enqueue';

/** Every customer's connection is checked once a day. The first check falls at a random hour, which spreads them. */
export async function queueDueChecks(db: Database) {
  await db.transaction().execute(async (trx) => {
    const connected = (due: 'never' | 'now') =>
      trx
        .selectFrom('connections')
        .select('id')
        .where('tenant_profile_id', 'is not', null)
        .where('client_id', 'is not', null)
        .where((eb) => (due === 'never' ? eb('next_check_at', 'is', null) : eb('next_check_at', '<=', now())))
        .forNoKeyUpdate()
        .skipLocked();
    await trx
      .updateTable('connections')
      .set({ next_check_at: sql`${now()}::timestamptz + interval '1 hour' + random() * interval '23 hours'` })
      .where('id', 'in', connected('never'))
      .execute();
    const due = await trx
      .updateTable('connections')
      .set({ next_check_at: fromNow(DAY_MS) })
      .where('id', 'in', connected('now'))
      .returning(['id', 'tenant_id'])
      .execute();
    await enqueue(
      trx,
      'check-connection',
      due.map(({ id, tenant_id }) => ({ data: { connectionId: id }, tenantId: tenant_id })),
    );
  });
}
