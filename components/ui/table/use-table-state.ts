import {
  parseAsString,
  parseAsStringLiteral,
  type UrlKeys,
  type UseQueryStatesKeysMap,
  useQueryStates,
  type Values,
} from 'nuqs';

const PAGE_SIZE = 50;
const ORDERS = ['asc', 'desc'] as const;
export type Order = (typeof ORDERS)[number];

export interface TableDefinition<Filters, Sort extends string> {
  /** How each filter is read from the URL, under the name that the API gives it. */
  filters: Filters;
  /** The sorts on offer, each with the order in which it starts. */
  sorts: Record<Sort, Order>;
  defaultSort: NoInfer<Sort>;
  /** Keeps two tables on one page apart in the URL. */
  prefix?: string;
  /** For a table far down its page, which turning a page must not scroll out of sight. */
  keepsScroll?: boolean;
}

/** What a table needs of its state, whatever its filters are. */
export interface TableControls<Sort extends string> {
  sort: Sort;
  order: Order;
  cursor: string | null;
  filtered: boolean;
  sortBy: (sort: Sort) => void;
  goTo: (cursor: string | null) => void;
  clearFilters: () => void;
}

const PAGE_PARSERS = { sort: parseAsString, order: parseAsStringLiteral(ORDERS), cursor: parseAsString };

const prefixed = <Parsers extends UseQueryStatesKeysMap>(parsers: Parsers, prefix: string) =>
  Object.fromEntries(Object.keys(parsers).map((key) => [key, prefix + key])) as UrlKeys<Parsers>;

type Present<T> = { [Key in keyof T]?: NonNullable<T[Key]> };

/** A table's filters, sort and page, kept in the URL. Changing a filter or the sort returns to the first page. */
export function useTableState<Filters extends UseQueryStatesKeysMap, Sort extends string>({
  filters: parsers,
  sorts,
  defaultSort,
  prefix = '',
  keepsScroll = false,
}: TableDefinition<Filters, Sort>) {
  const [filters, setFilters] = useQueryStates(parsers, { urlKeys: prefixed(parsers, prefix) });
  const [page, setPage] = useQueryStates(PAGE_PARSERS, { urlKeys: prefixed(PAGE_PARSERS, prefix) });

  const sort = page.sort && Object.hasOwn(sorts, page.sort) ? (page.sort as Sort) : defaultSort;
  const order = page.order ?? sorts[sort];
  const chosen = Object.entries(filters).filter(([, value]) => value !== null);

  function filterBy(change: Parameters<typeof setFilters>[0]) {
    void setFilters(change);
    void setPage({ cursor: null });
  }

  const controls: TableControls<Sort> = {
    sort,
    order,
    cursor: page.cursor,
    filtered: chosen.length > 0,
    sortBy(next) {
      const reversed = order === 'asc' ? 'desc' : 'asc';
      void setPage({ sort: next, order: next === sort ? reversed : sorts[next], cursor: null });
    },
    goTo: (cursor) => void setPage({ cursor }, { history: 'push', scroll: !keepsScroll }),
    clearFilters: () => filterBy(null),
  };

  return {
    ...controls,
    filters,
    filterBy,
    /** The state as input for a list operation of the API. */
    input: {
      ...(Object.fromEntries(chosen) as Present<Values<Filters>>),
      sort,
      order,
      cursor: page.cursor ?? undefined,
      limit: PAGE_SIZE,
    },
  };
}
