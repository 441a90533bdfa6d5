import { useTranslations } from 'next-intl';
import { useHasRole } from '@/components/auth/viewer';
import type { Column } from '@/components/ui/table/column';
import { CellNote, RowLink } from '@/components/ui/table/row';
import { RelativeTime, Time } from '@/components/ui/time';
import type { OpenAction } from '../actions/action-dialog';
import { RowActions } from '../actions/report-actions';
import { StatusOfRun } from '../history/run-status';
import { PeriodBadge } from '../period-badge';
import type { Report } from '../types';
import { useReportWords } from '../use-report-words';
import { LastError } from './last-error';

type ReportColumn = Column<Report, 'customer' | 'name' | 'next_run'>;

interface Options {
  oneCustomer: boolean;
  onAction: (action: OpenAction) => void;
}

export function useReportColumns({ oneCustomer, onAction }: Options): ReportColumn[] {
  const t = useTranslations('reports');
  const { audience, schedule } = useReportWords();
  const isReporter = useHasRole('reporter');

  const name: ReportColumn = {
    header: t('one'),
    sort: 'name',
    cell: (report) => (
      <>
        <RowLink href={`/reports/${report.id}${report.last_error ? '?tab=history' : ''}`}>{report.name}</RowLink>
        {!oneCustomer && <CellNote className="@5xl:hidden">{audience(report)}</CellNote>}
        <div className="flex @4xl:hidden flex-wrap items-center gap-x-2">
          <PeriodBadge report={report} />
          <CellNote className="@xl:hidden">{report.next_run_at && <NextRun at={report.next_run_at} />}</CellNote>
        </div>
        {report.last_run && (
          <div className="flex @xl:hidden items-center gap-x-2">
            <LastRun report={report} />
          </div>
        )}
        <LastError report={report} />
      </>
    ),
  };
  const customer: ReportColumn = {
    header: t('fields.customer'),
    sort: 'customer',
    from: 'lg',
    className: 'w-[17%]',
    cell: (report) => <span title={report.tenant_names.join(', ')}>{audience(report)}</span>,
  };
  const period: ReportColumn = {
    header: t('fields.period'),
    from: 'md',
    className: 'w-46',
    cell: (report) => <PeriodBadge report={report} />,
  };
  const nextRun: ReportColumn = {
    header: t('fields.nextRun'),
    sort: 'next_run',
    from: 'sm',
    className: 'w-56',
    cell: (report) =>
      report.next_run_at ? (
        <>
          <Time value={report.next_run_at} />
          <CellNote title={schedule(report)}>{schedule(report)}</CellNote>
        </>
      ) : (
        <span className="text-muted">{t('schedule.off')}</span>
      ),
  };
  const lastRun: ReportColumn = {
    header: t('fields.lastRun'),
    from: 'sm',
    className: 'w-36',
    cell: (report) => <LastRun report={report} />,
  };
  const actions: ReportColumn = {
    header: t('actions.label'),
    headerControl: <span className="sr-only">{t('actions.label')}</span>,
    className: 'w-14',
    cell: (report) => <RowActions report={report} onAction={(name) => onAction({ name, report })} />,
  };
  return [name, ...(oneCustomer ? [] : [customer]), period, nextRun, lastRun, ...(isReporter ? [actions] : [])];
}

function NextRun({ at }: { at: string }) {
  return useTranslations('reports.schedule').rich('nextBrief', { time: () => <Time value={at} /> });
}

/** A file that someone made since must not hide whether the last mail went. */
function LastRun({ report }: { report: Report }) {
  const t = useTranslations('reports');
  const run = report.last_delivery ?? report.last_run;
  if (!run) return <span className="text-muted">{t('neverRun')}</span>;
  return (
    <>
      <StatusOfRun run={run} />
      <CellNote>
        <RelativeTime value={run.ended_at ?? run.created_at} />
      </CellNote>
    </>
  );
}
