import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Rows3 } from 'lucide-react';
import { useNow, useTranslations } from 'next-intl';
import { useQueryState } from 'nuqs';
import { callApi } from '@/components/api/client';
import { placeOf } from '@/components/findings/finding';
import { FindingStanding } from '@/components/findings/finding-marks';
import { PlaceLine } from '@/components/places/place-line';
import { RiskBadge } from '@/components/risk/risk';
import { EmptyState } from '@/components/ui/empty-state';
import type { Column } from '@/components/ui/table/column';
import { DataTable } from '@/components/ui/table/data-table';
import { CellNote, RowButton } from '@/components/ui/table/row';
import { useTableState } from '@/components/ui/table/use-table-state';
import { Time } from '@/components/ui/time';
import type { Report, ReportRow } from '../types';
import { useReportWords } from '../use-report-words';
import { RowDrawer } from './row-drawer';
import { UnreadNotice } from './unread-notice';

export function RowsTable({ report }: { report: Report }) {
  const t = useTranslations('reports');
  const { days } = useReportWords();
  const now = useNow();
  const table = useTableState({ filters: {}, sorts: { state: 'asc' }, defaultSort: 'state', prefix: 'rows_' });
  const [openId, setOpenId] = useQueryState('row');
  // In the portal's language, since whoever checks a report need not read the customer's.
  const input = { id: report.id, language: 'en', cursor: table.input.cursor, limit: table.input.limit } as const;
  const query = useQuery({
    queryKey: ['listReportRows', input],
    queryFn: ({ signal }) => callApi('listReportRows', input, signal),
    select: (page) => ({ ...page, items: page.items.map((row) => ({ ...row, id: row.finding_id })) }),
    placeholderData: keepPreviousData,
  });
  const open = query.data?.items.find(({ id }) => id === openId);
  return (
    <div className="flex flex-col gap-3">
      <p className="text-muted">
        {t(new Date(report.period.end) > now ? 'rows.soFar' : 'rows.description', { days: days(report.period) })}
      </p>
      {query.data && <UnreadNotice report={report} coverage={query.data.coverage} />}
      <DataTable
        label={t('tabs.rows')}
        columns={useColumns(report, setOpenId)}
        query={query}
        state={table}
        empty={<EmptyState icon={Rows3} title={t('rows.empty')} description={t('rows.emptyHint')} />}
      />
      {open && <RowDrawer row={open} onClose={() => setOpenId(null)} />}
    </div>
  );
}

function Subject({ row, customer }: { row: ReportRow; customer?: string }) {
  const place = placeOf(row);
  if (place) return <PlaceLine place={place} before={customer} />;
  return <CellNote title={row.subject}>{customer ? `${customer} · ${row.subject}` : row.subject}</CellNote>;
}

function useColumns({ scope }: Report, onOpen: (id: string) => void): Column<ReportRow & { id: string }, 'state'>[] {
  const t = useTranslations('reports.rows');
  return [
    {
      header: t('finding'),
      cell: (row) => (
        <>
          <RowButton onClick={() => onOpen(row.id)}>{row.summary}</RowButton>
          <Subject row={row} customer={scope === 'one' ? undefined : row.tenant_name} />
          <div className="mt-0.5 flex @xl:hidden items-center gap-3">
            <RiskBadge risk={row.severity} />
            <FindingStanding finding={row} />
          </div>
        </>
      ),
    },
    { header: t('severity'), from: 'sm', className: 'w-26', cell: (row) => <RiskBadge risk={row.severity} /> },
    {
      header: t('state'),
      from: 'sm',
      className: 'w-40',
      cell: (row) => (
        <>
          <FindingStanding finding={row} />
          {!row.rechecked && <CellNote>{t('notRechecked')}</CellNote>}
        </>
      ),
    },
    {
      header: t('opened'),
      from: 'md',
      className: 'w-36',
      cell: (row) => (
        <>
          <Time value={row.opened_at} format="date" />
          {row.new_in_period && <CellNote>{t('new')}</CellNote>}
        </>
      ),
    },
  ];
}
