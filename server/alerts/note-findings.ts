import { sql } from 'kysely';
import type { Transaction } from '@/db/connect';
import type { FindingEvent } from '../findings/events';
import { RISKS } from '../scans/vocabulary';
import type { ALERT_REASONS } from './vocabulary';

/** A `finding` that a `webhook` wants to hear of. */
export const wanted = sql<boolean>`
  webhook.enabled and finding.state = 'open' and finding.severity >= webhook.min_severity
  and (not webhook.limited or exists (
    select from webhook_tenants where webhook_id = webhook.id and tenant_profile_id = finding.tenant_profile_id
  ))`;

function reasonOf({ kind, before, after }: FindingEvent): (typeof ALERT_REASONS)[number] | undefined {
  if (kind === 'opened' || kind === 'reopened') return kind;
  const rose = kind === 'severity_changed' && before && RISKS.indexOf(after.severity) < RISKS.indexOf(before.severity);
  if (!rose) return undefined;
  // A rise ends an acceptance, and somebody has to decide again.
  return before.state === 'accepted' ? 'reopened' : 'rose';
}

/**
 * Puts findings in line for the webhooks that want them at this moment, in the transaction that records their events.
 * So none is lost, and a webhook that is added, widened or switched on later has no past to replay.
 */
export async function noteForAlerts(trx: Transaction, events: FindingEvent[], jobId: string | undefined) {
  const news = events
    .map((event) => ({ finding_id: event.findingId, reason: reasonOf(event), previous: event.before?.severity }))
    .filter(({ reason }) => reason);
  if (news.length === 0) return;
  // The lock keeps a webhook that is being deleted from failing the caller's transaction.
  await sql`
    with webhook as (select * from webhooks where enabled for key share)
    insert into webhook_findings as noted (finding_id, webhook_id, tenant_profile_id, opened_at, reason, job_id, waiting)
    select finding.id, webhook.id, finding.tenant_profile_id, finding.opened_at, news.reason, ${jobId ?? null}::uuid, true
    from jsonb_to_recordset(${JSON.stringify(news)}::jsonb) as news (finding_id uuid, reason alert_reason, previous risk)
    join findings as finding on finding.id = news.finding_id
    join webhook on ${wanted} and (news.reason <> 'rose' or news.previous < webhook.min_severity)
    on conflict (finding_id, webhook_id) do update
    set opened_at = excluded.opened_at, reason = excluded.reason, job_id = excluded.job_id, waiting = true
    where excluded.reason = 'reopened' or excluded.opened_at <> noted.opened_at`.execute(trx);
}
