import type { Context } from '@/server/access/use-case';
import { now } from '@/server/clock';
import { startOfDay } from '@/server/days';
import { installationTimeZone } from '@/server/settings/time-zone';
import { periodOfReport } from '../periods/period-of-report';
import { describePeriod } from '../periods/schemas';
import { describeRun, needsAttention, selectRuns } from '../runs/run-queries';
import { runTimeOn } from '../schedule/timing';
import { customersById } from './customers';
import { outsiderFilter } from './outside-recipients';
import { loadReport, type Report } from './report-queries';

/** Reports as the API shows them, with a fixed number of queries. */
export async function describeReports({ db, actor }: Context, reports: Report[]) {
  const timeZone = await installationTimeZone(db);
  const outsidersOf = await outsiderFilter(db);
  const namedIn = (report: Report) =>
    report.tenant_profile_ids ?? (report.tenant_profile_id ? [report.tenant_profile_id] : []);
  const customers = await customersById(db, reports.flatMap(namedIn));
  const latest = selectRuns(db, actor)
    .where((eb) => eb('run.report_id', '=', eb.fn.any(eb.val(reports.map(({ id }) => id)))))
    .distinctOn('run.report_id')
    .orderBy('run.report_id')
    .orderBy('run.position', 'desc');
  const lastRuns = await latest.where('run.trigger', '<>', 'preview').execute();
  const lastDeliveries = await latest.where('run.recipients', 'is not', null).execute();
  const lastFailures = await latest.where(needsAttention).execute();

  return reports.map((report) => {
    const periodAt = (moment: Date) => describePeriod(periodOfReport(report, moment, timeZone));
    const ownAmong = (runs: typeof lastRuns) => {
      const run = runs.find(({ report_id }) => report_id === report.id);
      return run ? describeRun(run) : null;
    };
    const named = new Set(namedIn(report));
    const { next_run_day } = report;
    return {
      ...report,
      all_customers: report.scope === 'all',
      tenant_names: customers.filter(({ id }) => named.has(id)).map(({ name }) => name),
      period_type: report.relative_period ? ('relative' as const) : ('custom' as const),
      period: periodAt(now()),
      outside_recipients: outsidersOf(report, report.schedule_recipients),
      next_run_at: next_run_day ? runTimeOn(next_run_day, report, timeZone) : null,
      next_run_period: next_run_day ? periodAt(startOfDay(next_run_day, timeZone)) : null,
      last_run: ownAmong(lastRuns),
      last_delivery: ownAmong(lastDeliveries),
      last_error: ownAmong(lastFailures)?.problem ?? null,
    };
  });
}

export async function describeReport(context: Context, id: string) {
  const [described] = await describeReports(context, [await loadReport(context.db, context.actor, id)]);
  return described as NonNullable<typeof described>;
}
