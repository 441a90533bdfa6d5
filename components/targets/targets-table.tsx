import { Globe } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { parseAsString, parseAsStringLiteral, useQueryState } from 'nuqs';
import { useState } from 'react';
import { useApiQuery } from '@/components/api/hooks';
import type { Scan, Target } from '@/components/api/types';
import { NarrowRiskCounts, useRiskColumns } from '@/components/risk/risk-columns';
import { isActive } from '@/components/scans/scan-state';
import { ScanStatus } from '@/components/scans/scan-status';
import { Badge } from '@/components/ui/badge';
import { EmptyState } from '@/components/ui/empty-state';
import type { Column } from '@/components/ui/table/column';
import { DataTable } from '@/components/ui/table/data-table';
import { ChoiceFilter, FilterBar, SearchFilter } from '@/components/ui/table/filters';
import { CellNote, RowButton } from '@/components/ui/table/row';
import { useTableState } from '@/components/ui/table/use-table-state';
import { Duration, Time } from '@/components/ui/time';
import { useDebounced } from '@/components/ui/use-debounced';
import { TARGET_STATUSES, UNREAD_STATUSES } from '@/server/scans/vocabulary';
import { countsIfRead, reasonOf, sitePath, targetName } from './target';
import { TargetDrawer } from './target-drawer';

const STATUS_FILTERS = ['unread', ...TARGET_STATUSES] as const;
const SORTS = {
  status: 'asc',
  site_url: 'asc',
  risk: 'desc',
  attempts: 'desc',
  started_at: 'asc',
  missed_count: 'desc',
} as const;
type Sort = keyof typeof SORTS;

interface TargetsTableProps {
  scan: Scan;
  onShowDeviations: (siteUrl: string) => void;
}

export function TargetsTable({ scan, onShowDeviations }: TargetsTableProps) {
  const t = useTranslations();
  const table = useTableState({
    filters: { q: parseAsString, status: parseAsStringLiteral(STATUS_FILTERS) },
    sorts: SORTS,
    defaultSort: 'status',
    prefix: 'targets.',
  });
  const { status } = table.input;
  const query = useApiQuery(
    'listTargets',
    {
      ...table.input,
      id: scan.id,
      q: useDebounced(table.filters.q ?? ''),
      status: status === 'unread' ? [...UNREAD_STATUSES] : status,
    },
    { keepPrevious: true, liveWhile: () => isActive(scan) },
  );
  const [opened, open] = useOpenedTarget(query.data?.items);
  const emptiness = isActive(scan) ? 'finding' : 'none';

  return (
    <>
      <FilterBar state={table}>
        <SearchFilter label={t('targets.search')} value={table.filters.q} onChange={(q) => table.filterBy({ q })} />
        <ChoiceFilter
          label={t('targets.status')}
          value={table.filters.status}
          options={STATUS_FILTERS.map((value) => ({
            value,
            label: value === 'unread' ? t('targets.unread') : t(`scans.statuses.${value}`),
          }))}
          onChange={(next) => table.filterBy({ status: next })}
        />
      </FilterBar>
      <DataTable
        label={t('targets.title')}
        columns={useColumns(open)}
        query={query}
        state={table}
        empty={
          <EmptyState
            icon={Globe}
            title={t(`targets.empty.${emptiness}.title`)}
            description={t(`targets.empty.${emptiness}.description`)}
          />
        }
      />
      {opened && (
        <TargetDrawer
          scanId={scan.id}
          target={opened}
          onClose={() => open(null)}
          onShowDeviations={() => {
            void open(null);
            onShowDeviations(opened.site_url);
          }}
        />
      )}
    </>
  );
}

/** While a scan runs, a target can move off the page under its own drawer, which then keeps what it last saw. */
function useOpenedTarget(rows: Target[] | undefined) {
  const [id, open] = useQueryState('target');
  const [lastSeen, setLastSeen] = useState<Target>();
  const listed = rows?.find((row) => row.id === id);
  if (listed && listed !== lastSeen) setLastSeen(listed);
  return [lastSeen?.id === id ? lastSeen : undefined, open] as const;
}

function useColumns(open: (id: string) => void): Column<Target, Sort>[] {
  const t = useTranslations('targets');
  const noteOf = (target: Target) =>
    reasonOf(target) ??
    [target.read_kind && t(`readKinds.${target.read_kind}`), target.read_note].filter(Boolean).join('. ');
  return [
    {
      header: t('site'),
      sort: 'site_url',
      cell: (target) => (
        <>
          <div className="flex flex-wrap items-center gap-x-2">
            <RowButton onClick={() => open(target.id)}>{targetName(target)}</RowButton>
            {target.taken_access && (
              <Badge tone={target.taken_access === 'taken' ? 'amber' : 'neutral'}>
                {t(`takenAccess.${target.taken_access}.badge`)}
              </Badge>
            )}
            {target.missed_count > 0 && <Badge tone="amber">{t('missedBadge', { count: target.missed_count })}</Badge>}
          </div>
          {target.title && <CellNote title={target.site_url}>{sitePath(target.site_url)}</CellNote>}
          <NarrowRiskCounts counts={countsIfRead(target)} />
        </>
      ),
    },
    {
      header: t('status'),
      sort: 'status',
      className: '@max-xl:w-30',
      cell: (target) => (
        <>
          <ScanStatus status={target.status} />
          <CellNote className="@max-xl:hidden pl-5" title={noteOf(target)}>
            {target.status === 'running' && target.progress
              ? t('listsProgress', { read: target.progress.lists_read, found: target.progress.lists_found })
              : noteOf(target)}
          </CellNote>
        </>
      ),
    },
    ...useRiskColumns<Target, Sort>(countsIfRead, 'risk'),
    {
      header: t('attempts'),
      sort: 'attempts',
      from: 'lg',
      className: 'w-24 text-center tabular-nums',
      cell: (target) => target.attempts,
    },
    {
      header: t('started'),
      sort: 'started_at',
      from: 'lg',
      className: 'w-42',
      cell: ({ started_at, finished_at }) =>
        started_at && (
          <>
            <Time value={started_at} />
            <CellNote>
              <Duration from={started_at} to={finished_at} />
            </CellNote>
          </>
        ),
    },
  ];
}
