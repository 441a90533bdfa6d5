import { z } from 'zod';
import { type Context, defineUseCase } from '@/server/access/use-case';
import { now } from '@/server/clock';
import { AppError } from '@/server/errors';
import { byId } from '@/server/schemas';
import { installationTimeZone } from '@/server/settings/time-zone';
import { lockReport } from '../definitions/report-queries';
import { periodOfReport } from '../periods/period-of-report';
import { checkPeriodHasBegun } from '../report-spec';
import { REPORT_FORMATS } from '../vocabulary';
import { describeRun, loadRun, selectRuns } from './run-queries';
import { runSchema } from './schemas';
import { type RunRequest, startRun } from './start-run';

const MAX_WAITING_FILES = 10;

const askForFile = ({ db, actor }: Context, id: string, request: Omit<RunRequest, 'period'>) =>
  db.transaction().execute(async (trx) => {
    const report = await lockReport(trx, actor, id);
    const period = periodOfReport(report, now(), await installationTimeZone(trx));
    checkPeriodHasBegun(period);
    const waiting = await selectRuns(trx, actor)
      .where('run.report_id', '=', id)
      .where('run.status', '=', 'queued')
      .execute();
    if (waiting.length >= MAX_WAITING_FILES)
      throw new AppError(
        'conflict',
        `${waiting.length} runs of this report are waiting for a worker. Try again when they are done.`,
      );
    return describeRun(await loadRun(trx, actor, await startRun(trx, actor, report, { ...request, period })));
  });

export const generateReport = defineUseCase({
  access: 'reporter',
  input: byId.extend({
    format: z.enum(REPORT_FORMATS).default('pdf'),
    merge: z.boolean().default(true).meta({ description: "Whether the HTML file's list of permissions is merged." }),
  }),
  output: runSchema,
  run: (context, { id, ...file }) => askForFile(context, id, { trigger: 'generate', ...file }),
});

/** The PDF, made to be looked at. It stays out of the history, and is not kept. */
export const previewReport = defineUseCase({
  access: 'reporter',
  input: byId,
  output: runSchema,
  run: (context, { id }) => askForFile(context, id, { trigger: 'preview' }),
});
