import type { Database, Transaction } from '@/db/connect';
import { systemActor } from '@/server/access/actor';
import { now } from '@/server/clock';
import { dayOf, startOfDay } from '@/server/days';
import { log } from '@/server/log';
import { installationTimeZone } from '@/server/settings/time-zone';
import { findLockedReport } from '../definitions/report-queries';
import { periodOfReport } from '../periods/period-of-report';
import { startRun } from '../runs/start-run';
import { runDayAfter, runTimeOn } from './timing';

const SCHEDULE = systemActor('Schedule');

/** Any number of workers may call this at once. */
export async function startDueReports(db: Database) {
  const timeZone = await installationTimeZone(db);
  const candidates = await db
    .selectFrom('reports')
    .select(['id', 'next_run_day', 'schedule_time'])
    .where('next_run_day', '<=', dayOf(now(), timeZone))
    .$narrowType<{ next_run_day: string }>()
    .execute();
  for (const report of candidates) {
    if (runTimeOn(report.next_run_day, report, timeZone) > now()) continue;
    await db
      .transaction()
      .execute((trx) => startDueRuns(trx, report.id, timeZone))
      .catch((err) => log.error({ err, reportId: report.id }, 'A due report was not started, and will be tried again'));
  }
}

/** The runs and the schedule's step forward commit together, which is what makes each happen once. */
async function startDueRuns(trx: Transaction, id: string, timeZone: string) {
  const report = await findLockedReport(trx, SCHEDULE, id);
  if (!report?.next_run_day) return;
  const at = now();
  const isDue = (day: string) => runTimeOn(day, report, timeZone) <= at;
  const periodOn = (day: string) => periodOfReport(report, startOfDay(day, timeZone), timeZone);

  for (let day = report.next_run_day; isDue(day); day = runDayAfter(report, day)) {
    const next = runDayAfter(report, day);
    const [period, nextPeriod] = [periodOn(day), periodOn(next)];
    // After a long downtime, several missed runs can be the very same report.
    if (isDue(next) && period.firstDay === nextPeriod.firstDay && period.lastDay === nextPeriod.lastDay) continue;
    await startRun(trx, SCHEDULE, report, {
      trigger: 'schedule',
      period,
      recipients: report.schedule_recipients,
      scheduledFor: runTimeOn(day, report, timeZone),
    });
    await trx.updateTable('reports').set({ last_run_day: day, next_run_day: next }).where('id', '=', id).execute();
  }
}
