import type { z } from 'zod';
import type { Transaction } from '@/db/connect';
import type { Actor } from '@/server/access/actor';
import { defineUseCase } from '@/server/access/use-case';
import { now } from '@/server/clock';
import { AppError, invalidField } from '@/server/errors';
import { requireMail } from '@/server/mail/queue-mail';
import { byId } from '@/server/schemas';
import { installationTimeZone } from '@/server/settings/time-zone';
import { warnOfOutsiders } from '../definitions/outside-recipients';
import { lockReport, type Report } from '../definitions/report-queries';
import { confirmOutside, recipients } from '../definitions/schemas';
import type { Period } from '../periods/period';
import { periodOfReport } from '../periods/period-of-report';
import { checkPeriodHasBegun } from '../report-spec';
import { describeRun, loadRun, runStatus, selectRuns } from './run-queries';
import { runSchema } from './schemas';
import { startRun } from './start-run';

export const sendingFields = byId.extend({
  recipients: recipients.optional(),
  confirm_outside_recipients: confirmOutside,
});

/** The caller holds the report's lock. */
export async function sendByHand(
  trx: Transaction,
  actor: Actor,
  report: Report,
  period: Period,
  { recipients = report.schedule_recipients, confirm_outside_recipients }: Omit<z.output<typeof sendingFields>, 'id'>,
) {
  await requireMail(trx);
  checkPeriodHasBegun(period);
  await refuseWhileOnItsWay(trx, actor, report, period);
  if (recipients.length === 0) throw invalidField('recipients', 'Name at least one recipient.');
  await warnOfOutsiders(trx, report, recipients, confirm_outside_recipients);
  const id = await startRun(trx, actor, report, { trigger: 'send', period, recipients });
  return describeRun(await loadRun(trx, actor, id));
}

/** A second click, or a request that is repeated, must not become a second mail. */
async function refuseWhileOnItsWay(trx: Transaction, actor: Actor, report: Report, { firstDay, lastDay }: Period) {
  const underWay = await selectRuns(trx, actor)
    .where((eb) => eb.and({ 'run.report_id': report.id, 'run.first_day': firstDay, 'run.last_day': lastDay }))
    .where('run.recipients', 'is not', null)
    .where(runStatus, 'in', ['queued', 'generating', 'sending'])
    .executeTakeFirst();
  if (underWay)
    throw new AppError(
      'conflict',
      `This report is already on its way to ${underWay.recipients?.join(', ')}. Wait until that has ended.`,
    );
}

export const sendReport = defineUseCase({
  access: 'reporter',
  input: sendingFields,
  output: runSchema,
  run: ({ db, actor }, { id, ...sending }) =>
    db.transaction().execute(async (trx) => {
      const report = await lockReport(trx, actor, id);
      return sendByHand(trx, actor, report, periodOfReport(report, now(), await installationTimeZone(trx)), sending);
    }),
});
