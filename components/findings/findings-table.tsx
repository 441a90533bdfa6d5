import type { UseQueryResult } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Finding } from '@/components/api/types';
import { useHasRole } from '@/components/auth/viewer';
import { PlaceLine } from '@/components/places/place-line';
import type { Column } from '@/components/ui/table/column';
import { DataTable } from '@/components/ui/table/data-table';
import type { Page } from '@/components/ui/table/pagination';
import { CellNote, RowButton } from '@/components/ui/table/row';
import { RelativeTime, Time } from '@/components/ui/time';
import { placeOf } from './finding';
import { FindingMarks, FindingSeverity, FindingStanding } from './finding-marks';
import type { FindingsState } from './use-findings-state';
import type { Selection } from './use-selection';
import { useSelectionColumn } from './use-selection-column';

type FindingColumn = Column<Finding, FindingsState['sort']>;

interface FindingsTableProps {
  query: UseQueryResult<Page<Finding>>;
  state: FindingsState;
  selection: Selection;
  empty: ReactNode;
}

export function FindingsTable({ query, state, selection, empty }: FindingsTableProps) {
  const t = useTranslations('findings');
  const mayAct = useHasRole('operator');
  const selecting = useSelectionColumn(query.data?.items ?? [], selection);
  const columns = useColumns(state);
  return (
    <DataTable
      label={t('title')}
      columns={mayAct ? [selecting, ...columns] : columns}
      query={query}
      state={state}
      empty={empty}
    />
  );
}

function useColumns({ view, filters, open }: FindingsState): FindingColumn[] {
  const t = useTranslations('findings');
  const ofOneCustomer = Boolean(filters.customer) || view.group === 'customer';
  const showsStanding = view.state !== 'open';
  const timeKey = view.state === 'resolved' ? 'resolved_at' : 'opened_at';

  const columns: (FindingColumn | false)[] = [
    {
      header: t('fields.severity'),
      sort: 'severity',
      from: 'sm',
      className: 'w-26',
      cell: (finding) => <FindingSeverity finding={finding} />,
    },
    {
      header: t('one'),
      sort: 'subject',
      cell: (finding) => (
        <>
          <div className="flex items-center gap-2">
            <RowButton onClick={() => open(finding.id)}>
              <span className="@max-xl:whitespace-normal">{finding.summary}</span>
            </RowButton>
            <span className="@xl:contents hidden">
              <FindingMarks finding={finding} />
            </span>
          </div>
          <Place finding={finding} />
          {!ofOneCustomer && <CellNote className="@4xl:hidden">{finding.tenant_name}</CellNote>}
          <div className="my-1 flex @xl:hidden flex-wrap items-center gap-1.5">
            <FindingSeverity finding={finding} />
            <FindingMarks finding={finding} />
            {showsStanding && <FindingStanding finding={finding} />}
          </div>
        </>
      ),
    },
    !ofOneCustomer && {
      header: t('fields.customer'),
      sort: 'customer',
      from: 'md',
      className: 'w-48',
      cell: ({ tenant_name }) => tenant_name,
    },
    showsStanding && {
      header: t('fields.state'),
      from: 'sm',
      className: 'w-48',
      cell: (finding) => (
        <>
          <FindingStanding finding={finding} />
          <CellNote>
            {finding.resolution && t(`resolutionNotes.${finding.resolution}`)}
            {finding.acceptance && (
              <>
                {t('until')} <Time value={finding.acceptance.until} format="date" />
              </>
            )}
          </CellNote>
        </>
      ),
    },
    {
      header: t(`fields.${timeKey}`),
      sort: timeKey,
      from: 'md',
      className: 'w-34 text-muted',
      cell: (finding) => <RelativeTime value={finding[timeKey] ?? finding.opened_at} />,
    },
  ];
  return columns.filter((column) => column !== false);
}

function Place({ finding }: { finding: Finding }) {
  const place = placeOf(finding);
  return place ? <PlaceLine place={place} /> : <CellNote>{finding.check_title}</CellNote>;
}
