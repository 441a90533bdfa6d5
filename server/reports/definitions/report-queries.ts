import { type SqlBool, sql } from 'kysely';
import type { Database, Transaction } from '@/db/connect';
import { type Actor, visibleTo } from '@/server/access/actor';
import { notFound } from '@/server/errors';
import type { Language } from '@/server/i18n/languages';
import { holdCustomersOf } from '@/server/tenants/hold-customers-of';
import { auditedTemplate } from '../mail/audited-template';
import type { RelativePeriod } from '../periods/vocabulary';
import type { ReportSection } from '../vocabulary';

const namedCustomers = sql<string[]>`array(
  select tenant_profile_id from report_tenants where report_id = reports.id order by 1
)`;

/** A limited account sees a report only when it sees every customer in it. */
export function reportVisibleTo(actor: Actor) {
  if (actor.tenantProfileIds === 'all') return sql<SqlBool>`true`;
  return sql<SqlBool>`(${visibleTo(actor, 'reports.tenant_profile_id')} or (
    select bool_and(${visibleTo(actor, 'tenant_profile_id')}) from report_tenants where report_id = reports.id
  ))`;
}

export const selectReports = (db: Database, actor: Actor) =>
  db
    .selectFrom('reports')
    .selectAll('reports')
    .select(sql<string[] | null>`case when scope = 'several' then ${namedCustomers} end`.as('tenant_profile_ids'))
    .where(reportVisibleTo(actor))
    .$narrowType<{ language: Language; sections: ReportSection[]; relative_period: RelativePeriod | null }>();

export const loadReport = (db: Database, actor: Actor, id: string) =>
  selectReports(db, actor)
    .where('reports.id', '=', id)
    .executeTakeFirstOrThrow(() => notFound('report'));

export type Report = Awaited<ReturnType<typeof loadReport>>;

/** Whatever changes a report, its runs or their mails takes these locks first: its customer, then the report. */
export async function findLockedReport(trx: Transaction, actor: Actor, id: string) {
  await holdCustomersOf(trx, trx.selectFrom('reports').select('tenant_profile_id').where('id', '=', id));
  await trx.selectFrom('reports').select('id').where('id', '=', id).forNoKeyUpdate().execute();
  return selectReports(trx, actor).where('reports.id', '=', id).executeTakeFirst();
}

export async function lockReport(trx: Transaction, actor: Actor, id: string) {
  const report = await findLockedReport(trx, actor, id);
  if (!report) throw notFound('report');
  return report;
}

export function auditedFields(report: Report) {
  const { id, tenant_profile_id, next_run_day, last_run_day, created_at, updated_at, ...chosen } = report;
  return { ...chosen, email_body_template: auditedTemplate(chosen.email_body_template) };
}
