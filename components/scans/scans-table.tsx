import type { UseQueryResult } from '@tanstack/react-query';
import { ScanSearch } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { Scan } from '@/components/api/types';
import { NarrowRiskCounts, useRiskColumns } from '@/components/risk/risk-columns';
import { cn } from '@/components/ui/cn';
import { EmptyState } from '@/components/ui/empty-state';
import type { Column } from '@/components/ui/table/column';
import { DataTable } from '@/components/ui/table/data-table';
import type { Page } from '@/components/ui/table/pagination';
import { CellNote, RowLink } from '@/components/ui/table/row';
import type { TableControls } from '@/components/ui/table/use-table-state';
import { Time } from '@/components/ui/time';
import { Coverage } from './coverage';
import { NewScanButton } from './new-scan-button';
import { countsIfRead, statusOf } from './scan-state';
import { ScanStatus } from './scan-status';
import { useScanWords } from './use-scan-words';

type Sort = 'created_at' | 'tenant_name' | 'status';

interface ScansTableProps {
  query: UseQueryResult<Page<Scan>>;
  state?: TableControls<Sort>;
  /** On a customer's own page, a scan goes by its scope instead of the customer's name. */
  oneCustomer?: boolean;
}

export function ScansTable({ query, state, oneCustomer }: ScansTableProps) {
  const t = useTranslations('scans');
  const { nameOf, scopeOf } = useScanWords();
  const columns: Column<Scan, Sort>[] = [
    {
      header: t(oneCustomer ? 'columns.scope' : 'columns.customer'),
      sort: 'tenant_name',
      cell: (scan) => (
        <>
          <RowLink href={`/scans/${scan.id}`}>{oneCustomer ? scopeOf(scan) : nameOf(scan)}</RowLink>
          {!oneCustomer && (
            <CellNote className={cn(!scan.selected_sites_only && '@xl:block hidden')}>{scopeOf(scan)}</CellNote>
          )}
          <div className="@xl:hidden flex flex-wrap items-center justify-between gap-x-3">
            <ScanStatus status={statusOf(scan)} />
            <CellNote>
              <Time value={scan.created_at} />
            </CellNote>
          </div>
          <NarrowRiskCounts counts={countsIfRead(scan)} />
        </>
      ),
    },
    {
      header: t('columns.status'),
      sort: 'status',
      from: 'sm',
      className: 'w-48',
      cell: (scan) => (
        <>
          <ScanStatus status={statusOf(scan)} />
          {scan.missed_count > 0 && (
            <CellNote className="pl-5 text-amber">{t('missed.short', { count: scan.missed_count })}</CellNote>
          )}
        </>
      ),
    },
    ...useRiskColumns(countsIfRead),
    { header: t('columns.coverage'), from: 'lg', className: 'w-36', cell: (scan) => <Coverage scan={scan} /> },
    {
      header: t('columns.started'),
      sort: 'created_at',
      from: 'sm',
      className: 'w-42',
      cell: (scan) => (
        <>
          <Time value={scan.created_at} />
          <CellNote>{t(`starters.${scan.trigger}`, { person: scan.requested_by })}</CellNote>
        </>
      ),
    },
  ];
  return (
    <DataTable
      label={t('title')}
      columns={columns}
      query={query}
      state={state}
      empty={
        <EmptyState
          icon={ScanSearch}
          title={t('empty.title')}
          description={t('empty.description')}
          action={<NewScanButton />}
        />
      }
    />
  );
}
