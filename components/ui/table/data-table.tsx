'use client';

import type { UseQueryResult } from '@tanstack/react-query';
import { SearchX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '../button';
import { Card } from '../card';
import { cn } from '../cn';
import { EmptyState } from '../empty-state';
import { ErrorState } from '../error-state';
import { Skeleton } from '../skeleton';
import { type Column, columnClasses } from './column';
import { HeaderCell } from './header-cell';
import { type Page, Pagination } from './pagination';
import { TableRow } from './row';
import type { TableControls } from './use-table-state';

const SKELETON_ROWS = ['w-3/4', 'w-1/2', 'w-2/3', 'w-3/5'];

interface DataTableProps<Row, Sort extends string> {
  label: string;
  columns: Column<Row, Sort>[];
  query: UseQueryResult<Page<Row>>;
  /** Without it the table is an excerpt: the first page, with no sorting or paging. */
  state?: TableControls<Sort>;
  /** Shown when there are no rows at all, as opposed to none that match the filters. */
  empty: ReactNode;
}

export function DataTable<Row extends { id: string }, Sort extends string>(props: DataTableProps<Row, Sort>) {
  const { label, columns, query, state, empty } = props;
  const page = query.data;

  if (query.error && !page) {
    // The cursor in an old link can be the cause, so another try starts from the first page.
    const retry = state?.cursor ? () => state.goTo(null) : query.refetch;
    return (
      <Card>
        <ErrorState error={query.error} onRetry={retry} />
      </Card>
    );
  }
  if (page?.items.length === 0 && !query.isPlaceholderData) {
    return (
      <Card>{state && (state.filtered || state.cursor) ? <NoMatches onClear={state.clearFilters} /> : empty}</Card>
    );
  }

  return (
    <Card className="@container overflow-hidden">
      <table aria-label={label} aria-busy={!page || query.isPlaceholderData} className="w-full table-fixed">
        <thead className="bg-subtle">
          <tr>
            {columns.map((column) => (
              <HeaderCell key={column.header} column={column} state={state} />
            ))}
          </tr>
        </thead>
        <tbody className={cn(query.isPlaceholderData && 'opacity-60 transition-opacity delay-200')}>
          {page?.items.length
            ? page.items.map((row) => (
                <TableRow key={row.id}>
                  {columns.map((column) => (
                    <td key={column.header} className={cn('h-11 truncate py-1.5', columnClasses(column))}>
                      {column.cell(row)}
                    </td>
                  ))}
                </TableRow>
              ))
            : SKELETON_ROWS.map((width) => (
                <TableRow key={width}>
                  {columns.map((column) => (
                    <td key={column.header} className={cn('h-12', columnClasses(column))}>
                      <Skeleton className={width} />
                    </td>
                  ))}
                </TableRow>
              ))}
        </tbody>
      </table>
      {page && state && <Pagination page={page} goTo={state.goTo} />}
    </Card>
  );
}

export function NoMatches({ onClear }: { onClear: () => void }) {
  const t = useTranslations('ui.table');
  return (
    <EmptyState
      icon={SearchX}
      title={t('noMatches')}
      description={t('noMatchesHint')}
      action={<Button onClick={onClear}>{t('showAll')}</Button>}
    />
  );
}
