import type { Database, Transaction } from '@/db/connect';
import { type Actor, visibleTo } from '@/server/access/actor';
import { AppError, invalidField, notFound } from '@/server/errors';
import type { Period } from '../periods/period';
import type { Report } from './report-queries';
import type { ReportFields } from './schemas';

/** Whom a report is about. */
export type Audience = Pick<Report, 'scope' | 'tenant_profile_id' | 'tenant_profile_ids'>;

/** Undefined when the fields name nobody. */
export function audienceIn({
  tenant_profile_id,
  tenant_profile_ids,
  all_customers,
}: ReportFields): Audience | undefined {
  const given = [tenant_profile_id, tenant_profile_ids, all_customers].filter(Boolean);
  if (given.length === 0) return undefined;
  if (given.length > 1)
    throw invalidField(
      'tenant_profile_id',
      'Give only one of tenant_profile_id, tenant_profile_ids and all_customers.',
    );
  return {
    scope: tenant_profile_id ? 'one' : tenant_profile_ids ? 'several' : 'all',
    tenant_profile_id: tenant_profile_id ?? null,
    tenant_profile_ids: tenant_profile_ids ?? null,
  };
}

const namedIn = ({ tenant_profile_id, tenant_profile_ids }: Audience) =>
  tenant_profile_id ? [tenant_profile_id] : (tenant_profile_ids ?? []);

/** Refuses customers that the actor does not see, and keeps the others from being deleted meanwhile. */
export async function holdVisibleCustomers(trx: Transaction, actor: Actor, ids: string[]) {
  const held = await trx
    .selectFrom('tenant_profiles')
    .select('id')
    .where((eb) => eb('id', '=', eb.fn.any(eb.val(ids))))
    .where(visibleTo(actor, 'id'))
    .forKeyShare()
    .execute();
  if (held.length < ids.length) throw notFound('customer');
}

export async function holdAudience(trx: Transaction, actor: Actor, audience: Audience) {
  if (audience.scope === 'all' && actor.tenantProfileIds !== 'all')
    throw new AppError('forbidden', 'A report on all customers needs access to all of them.');
  await holdVisibleCustomers(trx, actor, namedIn(audience));
}

export async function storeSeveral(trx: Transaction, report_id: string, { tenant_profile_ids }: Audience) {
  await trx.deleteFrom('report_tenants').where('report_id', '=', report_id).execute();
  const rows = tenant_profile_ids?.map((tenant_profile_id) => ({ report_id, tenant_profile_id }));
  if (rows?.length) await trx.insertInto('report_tenants').values(rows).execute();
}

export const widens = (before: Audience, after: Audience) =>
  before.scope !== 'all' && (after.scope === 'all' || !new Set(namedIn(after)).isSubsetOf(new Set(namedIn(before))));

export const customersById = (db: Database, ids: string[] | 'all') =>
  db
    .selectFrom('tenant_profiles')
    .select(['id', 'name', 'created_at'])
    .$if(ids !== 'all', (query) => query.where((eb) => eb('id', '=', eb.fn.any(eb.val(ids as string[])))))
    .orderBy((eb) => eb.fn('lower', ['name']))
    .orderBy('id')
    .execute();

/** All customers are those that there were by the period's end, or each newcomer would change a past report. */
export async function customersOf(db: Database, audience: Audience, { end }: Period) {
  if (audience.scope !== 'all') return customersById(db, namedIn(audience));
  const today = await customersById(db, 'all');
  const then = today.filter(({ created_at }) => created_at < end);
  // A new installation gets a report that says that nothing had been read, rather than an error.
  return then.length > 0 ? then : today;
}
