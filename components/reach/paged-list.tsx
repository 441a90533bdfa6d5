import type { UseQueryResult } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Card } from '@/components/ui/card';
import { ErrorState } from '@/components/ui/error-state';
import { LinesSkeleton } from '@/components/ui/skeleton';
import { type Page, Pagination } from '@/components/ui/table/pagination';

const PAGE_SIZE = 25;

/** The page of a list in a drawer, which is not worth a place in the URL. */
export function useListPage() {
  const [cursor, goTo] = useState<string | null>(null);
  return { input: { cursor: cursor ?? undefined, limit: PAGE_SIZE }, goTo };
}

interface PagedListProps<Row> {
  query: UseQueryResult<Page<Row>>;
  goTo: (cursor: string | null) => void;
  empty: string;
  children: (row: Row) => ReactNode;
}

export function PagedList<Row extends { id: string }>({ query, goTo, empty, children }: PagedListProps<Row>) {
  const page = query.data;
  if (!page) return query.error ? <ErrorState error={query.error} onRetry={query.refetch} /> : <LinesSkeleton />;
  if (page.total === 0) return <p className="text-muted">{empty}</p>;
  return (
    <Card>
      <ul className="divide-y">
        {page.items.map((row) => (
          <li key={row.id} className="flex items-center gap-2.5 px-3 py-2">
            {children(row)}
          </li>
        ))}
      </ul>
      {page.total > PAGE_SIZE && <Pagination page={page} goTo={goTo} />}
    </Card>
  );
}

export function ListText({ title, children }: { title: ReactNode; children: ReactNode }) {
  return (
    <div className="wrap-anywhere min-w-0 flex-1">
      <p className="font-medium">{title}</p>
      <div className="text-muted text-xs">{children}</div>
    </div>
  );
}
