import type { Transaction } from '@/db/connect';
import { systemActor } from '@/server/access/actor';
import { recordAudit } from '@/server/audit/record-audit';
import { selectRuns } from './run-queries';

const DELIVERY = systemActor('Report delivery');

/** For the transaction in which a run or its mail ends. Does nothing unless a delivery has thereby failed. */
export async function auditIfFailed(trx: Transaction, column: 'run.id' | 'run.mail_id', id: string) {
  const run = await selectRuns(trx, DELIVERY).where(column, '=', id).executeTakeFirst();
  if (!run?.needs_attention) return;
  const { report_name, first_day, last_day, recipients, status, problem } = run;
  await recordAudit(trx, DELIVERY, {
    action: 'report_delivery_failed',
    subjectId: run.report_id,
    tenantProfileId: run.tenant_profile_id,
    after: { name: report_name, first_day, last_day, recipients, status, problem },
  });
}
