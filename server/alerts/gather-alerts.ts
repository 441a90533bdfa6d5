import { type Expression, sql } from 'kysely';
import type { Database, Transaction } from '@/db/connect';
import { sum } from '../collections';
import { findCheck } from '../findings/catalogue';
import { lockFindings } from '../findings/events';
import { createDelivery } from './deliveries/queue-delivery';
import { type Alert, MAX_FINDINGS_LISTED, NO_COUNTS } from './messages/alert';
import { shorten } from './messages/wording';
import { wanted } from './note-findings';

const MAX_TEXT_LENGTH = 500;

const outsideScans = sql<boolean>`not exists (select from scan_jobs where id = noted.job_id and finished_at is null)`;

/** Makes one message for each webhook of what a scan has put in line. Without a scan: of what no running scan has. */
export async function gatherAlerts(trx: Transaction, tenantProfileId: string, scan: Alert['scan']) {
  await lockFindings(trx, [tenantProfileId]);
  const inLine = sql<boolean>`noted.waiting and noted.tenant_profile_id = ${tenantProfileId}
    and ${scan ? sql`noted.job_id = ${scan.id}` : outsideScans}`;
  const webhooks = await trx
    .selectFrom('webhooks')
    .select('id')
    .where('id', 'in', trx.selectFrom('webhook_findings as noted').select('webhook_id').where(inLine))
    .forKeyShare()
    .execute();
  if (webhooks.length === 0) return;
  const customer = await trx
    .selectFrom('tenant_profiles')
    .select(['id', 'name'])
    .where('id', '=', tenantProfileId)
    .forKeyShare()
    .executeTakeFirst();
  if (!customer) return;

  // What has been resolved, accepted or lowered meanwhile is no news.
  await sql`delete from webhook_findings as noted using findings as finding, webhooks as webhook
    where ${inLine} and finding.id = noted.finding_id and webhook.id = noted.webhook_id and not (${wanted})`.execute(
    trx,
  );

  for (const { id } of webhooks) {
    const summary = await summarize(trx, sql<boolean>`${inLine} and noted.webhook_id = ${id}`);
    if (summary.total > 0) await createDelivery(trx, id, { customer, scan, ...summary });
  }
  await trx.updateTable('webhook_findings as noted').set({ waiting: false }).where(inLine).execute();
}

async function summarize(trx: Transaction, which: Expression<boolean>) {
  const news = trx.selectFrom('webhook_findings as noted').innerJoin('findings', 'id', 'finding_id').where(which);
  const counted = await news
    .select(['severity', sql<number>`count(*)::int`.as('count')])
    .groupBy('severity')
    .execute();
  const worst = await news
    .select(['id', 'reason', 'severity', 'check_id', 'summary', 'subject'])
    .orderBy('severity', 'desc')
    .orderBy('subject')
    .orderBy('id')
    .limit(MAX_FINDINGS_LISTED)
    .execute();
  return {
    total: sum(counted.map(({ count }) => count)),
    counts: { ...NO_COUNTS, ...Object.fromEntries(counted.map(({ severity, count }) => [severity, count])) },
    findings: worst.map((finding) => ({
      ...finding,
      title: findCheck(finding.check_id)?.title ?? finding.check_id,
      summary: shorten(finding.summary, MAX_TEXT_LENGTH),
      subject: shorten(finding.subject, MAX_TEXT_LENGTH),
    })),
  };
}

/** For findings that the clock or a change of check settings has brought about. */
export async function gatherAlertsOutsideScans(db: Database) {
  const customers = await db
    .selectFrom('webhook_findings as noted')
    .select('tenant_profile_id as id')
    .distinct()
    .where(sql<boolean>`noted.waiting and ${outsideScans}`)
    .execute();
  for (const { id } of customers) await db.transaction().execute((trx) => gatherAlerts(trx, id, null));
}
