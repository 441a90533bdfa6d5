import type { Transaction } from '@/db/connect';
import type { Actor } from '@/server/access/actor';
import { recordAudit } from '@/server/audit/record-audit';
import { now } from '@/server/clock';
import { enqueue } from '@/server/queue/enqueue';
import { customersOf } from '../definitions/customers';
import type { Report } from '../definitions/report-queries';
import type { Period } from '../periods/period';
import type { ReportFormat, RunTrigger } from '../vocabulary';

export interface RunRequest {
  trigger: RunTrigger;
  period: Period;
  format?: ReportFormat;
  merge?: boolean;
  /** These make it a delivery. */
  recipients?: string[];
  scheduledFor?: Date;
}

/** Scheduled runs have a queue of their own, so that a person does not wait behind the first of the month. */
export const queueRun = (
  trx: Transaction,
  run: { id: string; report_id: string; trigger: RunTrigger },
  delaySeconds?: number,
) =>
  enqueue(trx, run.trigger === 'schedule' ? 'make-scheduled-report' : 'make-report', [
    { data: { runId: run.id }, tenantId: run.report_id, delaySeconds },
  ]);

/** The caller holds the report's lock. Customers and recipients are fixed together, here. */
export async function startRun(trx: Transaction, actor: Actor, report: Report, request: RunRequest) {
  const { trigger, period, format = 'pdf', merge = true, recipients, scheduledFor } = request;
  const days = { first_day: period.firstDay, last_day: period.lastDay };
  const run = await trx
    .insertInto('report_runs')
    .values({
      ...days,
      report_id: report.id,
      trigger,
      format,
      merge,
      recipients,
      tenant_profile_ids: (await customersOf(trx, report, period)).map(({ id }) => id),
      time_zone: period.timeZone,
      scheduled_for: scheduledFor,
      status: 'queued',
      requested_by: actor.name,
      created_at: now(),
    })
    .returning(['id', 'report_id', 'trigger'])
    .executeTakeFirstOrThrow();
  await queueRun(trx, run);
  if (trigger !== 'preview') {
    await recordAudit(trx, actor, {
      action: recipients ? 'report.delivery_started' : 'report.generated',
      subjectId: report.id,
      tenantProfileId: report.tenant_profile_id,
      after: { name: report.name, format, ...days, recipients },
    });
  }
  return run.id;
}
