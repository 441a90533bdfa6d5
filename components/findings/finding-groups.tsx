import { ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useApiQuery } from '@/components/api/hooks';
import { RiskSummary } from '@/components/risk/risk';
import { Card, CardBody } from '@/components/ui/card';
import { cn } from '@/components/ui/cn';
import { ErrorState } from '@/components/ui/error-state';
import { LinesSkeleton } from '@/components/ui/skeleton';
import { NoMatches } from '@/components/ui/table/data-table';
import { Pagination } from '@/components/ui/table/pagination';
import { type FindingGrouping, NONE } from '@/server/findings/vocabulary';
import type { FindingsState } from './use-findings-state';
import { useGroupName } from './use-group-name';

const GROUPS_PER_PAGE = 25;

interface FindingGroupsProps {
  by: FindingGrouping;
  state: FindingsState;
  empty: ReactNode;
  /** The findings of the group that is expanded. */
  children: ReactNode;
}

export function FindingGroups({ by, state, empty, children }: FindingGroupsProps) {
  const t = useTranslations('findings.groups');
  const nameOf = useGroupName();
  const cursor = state.view.groups_cursor ?? undefined;
  const input = { ...state.filterInput, by, cursor, limit: GROUPS_PER_PAGE };
  const {
    data: page,
    error,
    refetch,
    isPlaceholderData,
  } = useApiQuery('listFindingGroups', input, { keepPrevious: true });

  if (!page) {
    const retry = cursor ? () => state.goToGroups(null) : refetch;
    return (
      <Card>
        <CardBody>{error ? <ErrorState error={error} onRetry={retry} /> : <LinesSkeleton />}</CardBody>
      </Card>
    );
  }
  if (page.items.length === 0)
    return <Card>{state.filtered || cursor ? <NoMatches onClear={state.clearFilters} /> : empty}</Card>;

  return (
    <Card>
      <ul
        aria-label={t('label')}
        aria-busy={isPlaceholderData}
        className={cn('divide-y', isPlaceholderData && 'opacity-60')}
      >
        {page.items.map((group) => {
          const expanded = group.key === state.view.expanded;
          const note = noteOf(by, group.key);
          return (
            <li key={group.key}>
              <button
                type="button"
                aria-expanded={expanded}
                onClick={() => state.expand(expanded ? null : group.key)}
                className="flex min-h-12 w-full flex-wrap items-center gap-x-3 gap-y-1 rounded-lg px-3 py-2 text-left hover:bg-subtle"
              >
                <span className="flex min-w-0 flex-1 basis-64 items-center gap-2">
                  <ChevronRight className={cn('text-muted', expanded && 'rotate-90')} />
                  <span className="min-w-0">
                    <span className="wrap-anywhere block font-medium">{nameOf(by, group)}</span>
                    {note && note !== group.name?.toLowerCase() && (
                      <span className="block truncate text-muted text-xs">{note}</span>
                    )}
                  </span>
                </span>
                <span className="flex items-center gap-3 pl-6">
                  {state.view.state !== 'resolved' && <RiskSummary counts={group.counts} />}
                  <span className="shrink-0 text-muted tabular-nums sm:min-w-22 sm:text-right">
                    {t('total', { count: group.total })}
                  </span>
                </span>
              </button>
              {expanded && <div className="px-2 pt-1 pb-3 sm:px-3">{children}</div>}
            </li>
          );
        })}
      </ul>
      <Pagination page={page} summary={t('count', { count: page.total })} goTo={state.goToGroups} />
    </Card>
  );
}

/** Tells apart sites and people of the same name, as different customers often have. */
function noteOf(by: FindingGrouping, key: string) {
  if (key === NONE) return undefined;
  if (by === 'site') return key.replace('https://', '');
  return by === 'principal' && key.includes('@') ? key.split('|').at(-1) : undefined;
}
