import { parseAsString, parseAsStringLiteral, useQueryStates } from 'nuqs';
import { useTableState } from '@/components/ui/table/use-table-state';
import { useDebounced } from '@/components/ui/use-debounced';
import type { OperationOutput } from '@/server/api/handlers';
import { RISKS } from '@/server/scans/vocabulary';
import { CHANGE_KINDS, CHANGE_SUBJECTS } from '@/server/sources/sharepoint/changes/vocabulary';

export type Changes = OperationOutput<'listChanges'>;
export type Change = Changes['items'][number];

const SORTS = { seen_at: 'desc', risk: 'desc', place: 'asc' } as const;
export type ChangeSort = keyof typeof SORTS;

/** The range is no filter: clearing the filters keeps it. */
export function useChangesState(customerId: string) {
  const [range, setRange] = useQueryStates({ from: parseAsString, to: parseAsString });
  const table = useTableState({
    filters: {
      q: parseAsString,
      site_url: parseAsString,
      kind: parseAsStringLiteral(CHANGE_KINDS),
      subject: parseAsStringLiteral(CHANGE_SUBJECTS),
      risk: parseAsStringLiteral(RISKS),
    },
    sorts: SORTS,
    defaultSort: 'seen_at',
  });
  const { sort, order, cursor, limit, site_url, ...chosen } = table.input;
  const comparison = { id: customerId, from: range.from ?? undefined, to: range.to ?? undefined, site_url };
  return {
    table,
    range,
    setRange(next: Partial<typeof range>) {
      void setRange(next);
      table.filterBy({});
    },
    /** Inputs for the API: what is compared, which of its changes are wanted, and which page of those. */
    comparison,
    selection: { ...comparison, ...chosen, q: useDebounced(table.filters.q ?? '') },
    page: { sort, order, cursor, limit },
  };
}

export type ChangesState = ReturnType<typeof useChangesState>;
