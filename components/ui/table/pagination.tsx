import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Button } from '../button';

export interface Page<Row> {
  items: Row[];
  next_cursor: string | null;
  prev_cursor: string | null;
  total: number;
}

interface PaginationProps {
  page: Page<unknown>;
  /** In place of the number of rows. */
  summary?: string;
  goTo: (cursor: string | null) => void;
}

export function Pagination({ page, summary, goTo }: PaginationProps) {
  const t = useTranslations('ui.table');
  const paged = Boolean(page.next_cursor ?? page.prev_cursor);
  return (
    <div className="flex min-h-10 items-center justify-between gap-3 border-t px-4 py-1.5">
      <p role="status" className="text-muted text-xs tabular-nums">
        {summary ?? t(paged ? 'someRows' : 'allRows', { shown: page.items.length, total: page.total })}
      </p>
      {paged && (
        <div className="flex gap-1.5">
          <Button size="sm" icon={ChevronLeft} disabled={!page.prev_cursor} onClick={() => goTo(page.prev_cursor)}>
            {t('previous')}
          </Button>
          <Button size="sm" disabled={!page.next_cursor} onClick={() => goTo(page.next_cursor)}>
            {t('next')}
            <ChevronRight />
          </Button>
        </div>
      )}
    </div>
  );
}
