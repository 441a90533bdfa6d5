import { z } from 'zod';
import type { Transaction } from '@/db/connect';
import type { Actor } from '@/server/access/actor';
import { defineUseCase } from '@/server/access/use-case';
import { recordAudit } from '@/server/audit/record-audit';
import { now } from '@/server/clock';
import { AppError, invalidField } from '@/server/errors';
import { byId } from '@/server/schemas';
import { lockReport } from '../definitions/report-queries';
import { describeRun, loadRun, periodOfRun } from './run-queries';
import { runSchema } from './schemas';
import { sendByHand, sendingFields } from './send-report';

/** The two things that a person can do about a delivery that failed, or whose outcome is unclear. */

async function settle(trx: Transaction, actor: Actor, id: string) {
  const report = await lockReport(trx, actor, (await loadRun(trx, actor, id)).report_id);
  const run = await loadRun(trx, actor, id);
  if (run.settled_by) throw new AppError('conflict', `${run.settled_by} has already dealt with this delivery.`);
  if (!run.needs_attention) throw new AppError('conflict', 'This is not a delivery that failed.');
  await trx
    .updateTable('report_runs')
    .set({ settled_at: now(), settled_by: actor.name })
    .where('id', '=', id)
    .execute();
  return { report, run };
}

/** Starts a new run for the same period. A scheduled one goes to the report's recipients as they are now. */
export const retryReportRun = defineUseCase({
  access: 'reporter',
  input: sendingFields.extend({
    confirm_resend: z.boolean().optional().meta({ description: 'Needed when the first mail may have gone out.' }),
  }),
  output: runSchema,
  run: ({ db, actor }, { id, confirm_resend, ...sending }) =>
    db.transaction().execute(async (trx) => {
      const { report, run } = await settle(trx, actor, id);
      if (run.status === 'unknown' && !confirm_resend) {
        throw invalidField(
          'confirm_resend',
          "This mail may have gone out. Look in the mailbox's Sent Items, and confirm if it must be sent again.",
        );
      }
      const recipients = sending.recipients ?? (run.trigger === 'schedule' ? undefined : (run.recipients ?? undefined));
      return sendByHand(trx, actor, report, periodOfRun(run), { ...sending, recipients });
    }),
});

export const dismissReportRun = defineUseCase({
  access: 'reporter',
  input: byId,
  output: runSchema,
  run: ({ db, actor }, { id }) =>
    db.transaction().execute(async (trx) => {
      const { report, run } = await settle(trx, actor, id);
      await recordAudit(trx, actor, {
        action: 'report.delivery_dismissed',
        subjectId: report.id,
        tenantProfileId: report.tenant_profile_id,
        after: { name: report.name, first_day: run.first_day, last_day: run.last_day, status: run.status },
      });
      return describeRun(await loadRun(trx, actor, id));
    }),
});
