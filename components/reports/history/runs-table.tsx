import { History } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { parseAsStringLiteral, useQueryState } from 'nuqs';
import { useApiQuery } from '@/components/api/hooks';
import { EmptyState } from '@/components/ui/empty-state';
import type { Column } from '@/components/ui/table/column';
import { DataTable } from '@/components/ui/table/data-table';
import { ChoiceFilter, FilterBar } from '@/components/ui/table/filters';
import { CellNote, RowButton } from '@/components/ui/table/row';
import { useTableState } from '@/components/ui/table/use-table-state';
import { Time } from '@/components/ui/time';
import { RUN_STATUSES } from '@/server/reports/vocabulary';
import { isUnderWay } from '../progress';
import { DownloadButton } from '../report-file';
import type { Report, ReportRun } from '../types';
import { useReportWords } from '../use-report-words';
import { RunDrawer } from './run-drawer';
import { StatusOfRun, useRunTitle } from './run-status';

const FILTERS = { status: parseAsStringLiteral(RUN_STATUSES) };

export function RunsTable({ report }: { report: Report }) {
  const t = useTranslations('reports');
  const table = useTableState({ filters: FILTERS, sorts: { time: 'desc' }, defaultSort: 'time', prefix: 'history_' });
  const [openId, setOpenId] = useQueryState('run');
  const { status, cursor, limit } = table.input;
  const query = useApiQuery(
    'listReportRuns',
    { report_id: report.id, status, cursor, limit },
    { keepPrevious: true, liveWhile: ({ items }) => items.some(isUnderWay) },
  );
  return (
    <>
      {(report.last_run || table.filtered) && (
        <FilterBar state={table}>
          <ChoiceFilter
            label={t('history.status')}
            value={table.filters.status}
            options={RUN_STATUSES.map((value) => ({ value, label: t(`states.${value}`) }))}
            onChange={(status) => table.filterBy({ status })}
          />
        </FilterBar>
      )}
      <DataTable
        label={t('tabs.history')}
        columns={useColumns(setOpenId)}
        query={query}
        state={table}
        empty={<EmptyState icon={History} title={t('history.empty')} description={t('history.emptyHint')} />}
      />
      {openId && <RunDrawer id={openId} onClose={() => setOpenId(null)} />}
    </>
  );
}

function useColumns(onOpen: (id: string) => void): Column<ReportRun, 'time'>[] {
  const t = useTranslations('reports');
  const titleOf = useRunTitle();
  const { days } = useReportWords();
  return [
    {
      header: t('history.run'),
      cell: (run) => (
        <>
          <RowButton onClick={() => onOpen(run.id)}>{titleOf(run)}</RowButton>
          {run.recipients && <CellNote title={run.recipients.join(', ')}>{run.recipients.join(', ')}</CellNote>}
          <div className="flex @xl:hidden flex-wrap items-center justify-between gap-x-3">
            <StatusOfRun run={run} />
            <CellNote>{days(run.period)}</CellNote>
          </div>
        </>
      ),
    },
    { header: t('fields.period'), from: 'md', className: 'w-52', cell: (run) => days(run.period) },
    {
      header: t('history.status'),
      from: 'sm',
      className: 'w-[28%]',
      cell: (run) => (
        <>
          <StatusOfRun run={run} />
          <StatusNote run={run} />
        </>
      ),
    },
    {
      header: t('history.started'),
      from: 'sm',
      className: 'w-42',
      cell: (run) => (
        <>
          <Time value={run.created_at} />
          <CellNote>{run.requested_by}</CellNote>
        </>
      ),
    },
    {
      header: t('file.one'),
      headerControl: <span className="sr-only">{t('file.one')}</span>,
      className: 'w-14',
      cell: (run) =>
        run.file && (
          <DownloadButton
            run={run}
            variant="ghost"
            size="icon-sm"
            title={run.file.name}
            aria-label={t('file.downloadNamed', { name: run.file.name })}
          />
        ),
    },
  ];
}

function StatusNote({ run: { problem, next_attempt_at, settled_by } }: { run: ReportRun }) {
  const t = useTranslations('reports.history');
  if (!problem) return null;
  if (next_attempt_at)
    return <CellNote title={problem}>{t.rich('againAt', { time: () => <Time value={next_attempt_at} /> })}</CellNote>;
  return <CellNote title={problem}>{settled_by ? t('settledBy', { name: settled_by }) : problem}</CellNote>;
}
