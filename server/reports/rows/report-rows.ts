import { sql } from 'kysely';
import { z } from 'zod';
import type { Database } from '@/db/connect';
import { FINDING_STATES, isFixed, RESOLUTIONS } from '@/server/findings/vocabulary';
import { type Page, paginate } from '@/server/paging';
import { RISKS } from '@/server/scans/vocabulary';
import { count, time } from '@/server/schemas';
import { type Described, describeFindings } from '../content/describe-findings';
import { type Standing, selectStandings } from '../content/standings';
import type { ReportSpec } from '../report-spec';
import { wordsIn } from '../words';

export const reportRowSchema = z
  .object({
    finding_id: z.guid(),
    tenant_profile_id: z.guid(),
    tenant_name: z.string(),
    source: z.string(),
    check: z.string(),
    check_title: z.string(),
    severity: z.enum(RISKS),
    state: z.enum(FINDING_STATES).meta({ description: "At the period's end, like every other field." }),
    subject: z.string(),
    site_url: z.string().nullable(),
    site_title: z.string().nullable(),
    summary: z.string().meta({ description: "In the report's language." }),
    opened_at: time.meta({ description: 'When it was first seen, or last came back.' }),
    new_in_period: z.boolean().meta({ description: 'It was first seen in the period, or came back in it.' }),
    resolved_at: time.nullable(),
    resolution: z.enum(RESOLUTIONS).nullable(),
    fixed: z.boolean().meta({ description: 'Resolved because its cause was removed or its object deleted.' }),
    times_opened: count.meta({ description: "In the period. Adds up to the report's count of new findings." }),
    times_fixed: count.meta({ description: "In the period. Adds up to the report's count of fixes." }),
    accepted_by: z.string().nullable(),
    accepted_reason: z.string().nullable(),
    accepted_until: time.nullable(),
    rechecked: z.boolean().meta({ description: 'False if the latest scan by then could not read it again.' }),
  })
  .meta({ id: 'ReportRow' });

export type ReportRow = z.input<typeof reportRowSchema>;

/** Open, accepted, resolved; within those the worst first, and then the one that opened first. */
export const ROW_ORDER = [sql`state`, sql`array_position(${sql.lit(`{${RISKS}}`)}::risk[], severity)`, sql`opening`];

export const toReportRow = (finding: Described<Standing>): ReportRow => ({
  finding_id: finding.finding_id,
  tenant_profile_id: finding.tenant_profile_id,
  tenant_name: finding.customer,
  source: finding.source,
  check: finding.check_id,
  check_title: finding.check.title,
  severity: finding.severity,
  state: finding.state,
  subject: finding.subject,
  site_url: finding.place,
  site_title: finding.place_title,
  summary: finding.summary,
  opened_at: finding.opened_at,
  new_in_period: finding.times_opened > 0,
  resolved_at: finding.state === 'resolved' ? finding.changed_at : null,
  resolution: finding.resolution,
  fixed: isFixed(finding.resolution),
  times_opened: finding.times_opened,
  times_fixed: finding.times_fixed,
  accepted_by: finding.accepted?.by ?? null,
  accepted_reason: finding.accepted?.reason ?? null,
  accepted_until: finding.accepted?.until ?? null,
  rechecked: finding.rechecked,
});

/** Every finding that was open or accepted at `spec.asOf`, or that was resolved in the period, as it was then. */
export async function pageOfReportRows(
  db: Database,
  spec: ReportSpec,
  request: { cursor?: string; limit: number },
): Promise<Page<ReportRow>> {
  const page = await paginate(selectStandings(db, spec), ROW_ORDER, { ...request, order: 'asc' });
  const findings = await describeFindings(db, spec, wordsIn(spec.language, spec.period.timeZone), page.items);
  return { ...page, items: findings.map(toReportRow) };
}
