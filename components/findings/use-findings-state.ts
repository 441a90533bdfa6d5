import { useNow } from 'next-intl';
import { parseAsBoolean, parseAsNumberLiteral, parseAsString, parseAsStringLiteral, useQueryStates } from 'nuqs';
import { useTableState } from '@/components/ui/table/use-table-state';
import { useDebounced } from '@/components/ui/use-debounced';
import { DAY_MS } from '@/server/clock';
import {
  FINDING_GROUPINGS,
  FINDING_SOURCES,
  FINDING_STATES,
  type FindingGrouping,
  RESOLUTIONS,
} from '@/server/findings/vocabulary';
import { RISKS } from '@/server/scans/vocabulary';

export const STATE_TABS = [...FINDING_STATES, 'all'] as const;
export type StateTab = (typeof STATE_TABS)[number];

export const PERIODS_IN_DAYS = [1, 3, 7, 30, 90] as const;

const FILTERS = {
  q: parseAsString,
  customer: parseAsString,
  source: parseAsStringLiteral(FINDING_SOURCES),
  severity: parseAsStringLiteral(RISKS),
  check: parseAsString,
  site: parseAsString,
  principal: parseAsString,
  rechecked: parseAsBoolean,
  resolution: parseAsStringLiteral(RESOLUTIONS),
  /** In days, so that a bookmark keeps its meaning. */
  new: parseAsNumberLiteral(PERIODS_IN_DAYS),
};

const VIEW = {
  state: parseAsStringLiteral(STATE_TABS).withDefault('open'),
  group: parseAsStringLiteral(FINDING_GROUPINGS),
  groups_cursor: parseAsString,
  expanded: parseAsString,
  finding: parseAsString,
  cursor: parseAsString,
};

const FILTER_OF_GROUPING = {
  check: 'check',
  customer: 'tenant_profile_id',
  site: 'site',
  severity: 'severity',
  principal: 'principal',
} as const satisfies Record<FindingGrouping, string>;

const FROM_THE_TOP = { cursor: null, groups_cursor: null, expanded: null };

/** All that the queue shows, kept in the URL. */
export function useFindingsState() {
  const [view, setView] = useQueryStates(VIEW);
  const table = useTableState({
    filters: FILTERS,
    sorts: { severity: 'desc', opened_at: 'desc', resolved_at: 'desc', customer: 'asc', subject: 'asc' },
    defaultSort: view.state === 'resolved' ? 'resolved_at' : 'severity',
  });
  const now = useNow();
  const { sort, order, cursor, limit, customer, new: days, ...named } = table.input;
  const filterInput = {
    ...named,
    q: useDebounced(named.q ?? ''),
    state: view.state,
    tenant_profile_id: customer,
    new_since: days && new Date(now.getTime() - days * DAY_MS).toISOString(),
  };
  const inGroup = view.group && view.expanded ? { [FILTER_OF_GROUPING[view.group]]: view.expanded } : undefined;

  const filterBy: typeof table.filterBy = (change) => {
    table.filterBy(change);
    void setView(FROM_THE_TOP);
  };

  return {
    ...table,
    view,
    filterBy,
    clearFilters: () => filterBy(null),
    /** The filters as input for the API. */
    filterInput,
    /** For the findings on the screen: those of the expanded group, where there are groups. */
    listInput: view.group && !inGroup ? null : { ...filterInput, ...inGroup, sort, order, cursor, limit },
    showState(state: StateTab) {
      void setView({ ...FROM_THE_TOP, state });
      if (state === 'open' || state === 'accepted') table.filterBy({ resolution: null });
    },
    groupBy: (group: FindingGrouping | null) => void setView({ ...FROM_THE_TOP, group }),
    goToGroups: (groups_cursor: string | null) => void setView({ ...FROM_THE_TOP, groups_cursor }, { history: 'push' }),
    expand: (expanded: string | null) => void setView({ expanded, cursor: null }),
    open: (finding: string | null) => void setView({ finding }),
  };
}

export type FindingsState = ReturnType<typeof useFindingsState>;
