import { type Expression, type Selectable, type SqlBool, sql } from 'kysely';
import type { Transaction } from '@/db/connect';
import type { Coverage } from '@/db/schema';
import { QUOTE, withoutQuote } from '../clients/remote-error';
import { DAY_MS, now } from '../clock';
import { FRESH_FOR_DAYS } from '../dashboard/vocabulary';

/**
 * Keeps what a row of `coverage` said before, for reports on the past. A try that goes as the last one did adds
 * nothing, unless the row had grown outdated in between.
 */

type Outcome = Pick<Selectable<Coverage>, 'status' | 'message'> & { address?: string; title?: string };

export const outdatedBefore = (moment: Date) => new Date(moment.getTime() - FRESH_FOR_DAYS * DAY_MS);

/** Whether a try with this outcome begins a new span. Microsoft's own words do not count: they hold request ids. */
export const differsFrom = ({ status, message, address, title }: Outcome) => sql<boolean>`(
  status <> ${status} or tried_at < ${outdatedBefore(now())}
  or regexp_replace(message, ${QUOTE.source}, '') is distinct from ${message && withoutQuote(message)}::text
  or (address, title) is distinct from (coalesce(${address ?? null}, address), coalesce(${title ?? null}, title))
)`;

const COLUMNS = sql`tenant_profile_id, source, key, address, title, status, message, tried_at, valid_from`;

// Workers' clocks can differ a little, and spans must not overlap.
const endOfSpan = (moment: Date) => sql`greatest(valid_from, ${moment})`;

/** Comes before a change of these rows. */
export async function endSpans(trx: Transaction, rows: Expression<SqlBool>, moment: Date) {
  const at = endOfSpan(moment);
  await sql`
    with ended as (
      insert into past_coverage (${COLUMNS}, valid_until) select ${COLUMNS}, ${at} from coverage where ${rows}
    )
    update coverage set valid_from = ${at} where ${rows}`.execute(trx);
}

export async function dropCoverage(trx: Transaction, rows: Expression<SqlBool>) {
  const dropped = await sql<{ fact_set_id: string | null }>`
    with dropped as (delete from coverage where ${rows} returning *), kept as (
      insert into past_coverage (${COLUMNS}, valid_until) select ${COLUMNS}, ${endOfSpan(now())} from dropped
    )
    select fact_set_id from dropped`.execute(trx);
  return dropped.rows;
}

/** These customers' coverage just before a moment. `tried_at` can lie after it. */
export const coverageAt = (customerIds: string[], moment: Date) => sql<
  Pick<
    Selectable<Coverage>,
    'tenant_profile_id' | 'source' | 'key' | 'address' | 'title' | 'status' | 'message' | 'tried_at' | 'valid_from'
  >
>`(
  select ${COLUMNS} from coverage where tenant_profile_id = any(${customerIds}::uuid[]) and valid_from < ${moment}
  union all
  select ${COLUMNS} from past_coverage
  where tenant_profile_id = any(${customerIds}::uuid[]) and valid_from < ${moment} and valid_until >= ${moment}
)`;
