import { ListChecks, ScanSearch } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useRef } from 'react';
import { useApiQuery } from '@/components/api/hooks';
import { useErrorText } from '@/components/api/use-error-text';
import { totalOf } from '@/components/risk/risk';
import { RiskCards } from '@/components/risk/risk-cards';
import { NewScanButton } from '@/components/scans/new-scan-button';
import { Callout } from '@/components/ui/callout';
import { EmptyState } from '@/components/ui/empty-state';
import { Skeleton } from '@/components/ui/skeleton';
import { BlindSpots } from './blind-spots';
import { BulkBar } from './bulk-bar';
import { FindingFilters } from './finding-filters';
import { FindingGroups } from './finding-groups';
import { FindingsTable } from './findings-table';
import { SightNotices } from './sight-notices';
import type { FindingsState } from './use-findings-state';
import { useSelection } from './use-selection';

/** The findings of one state. */
export function FindingsQueue({ state }: { state: FindingsState }) {
  const t = useTranslations('findings');
  const errorText = useErrorText();
  const { filters, filterInput, listInput, view } = state;
  const { data: summary, error } = useApiQuery(
    'summarizeFindings',
    { ...filterInput, severity: undefined },
    { keepPrevious: true },
  );
  // Under a group's name, the rows of the group before it would mislead.
  const list = useApiQuery('listFindings', listInput, { keepPrevious: !view.group });
  const selection = useSelection(JSON.stringify([filterInput, view.group, view.expanded]));
  const listArea = useFocusAfterSelection(selection.ids.size > 0);

  const knowsSomething = summary && (summary.anything_read || totalOf(summary.counts) > 0);
  const empty =
    summary && !knowsSomething ? (
      <EmptyState
        icon={ScanSearch}
        title={t('empty.unscanned.title')}
        description={t('empty.unscanned.description')}
        action={<NewScanButton customerId={filters.customer} />}
      />
    ) : (
      <EmptyState
        icon={ListChecks}
        title={t(`empty.${view.state}.title`)}
        description={t(`empty.${view.state}.description`)}
      />
    );
  // One customer without findings is news, not a filter that failed to match.
  const { customer, ...narrower } = filters;
  const listState = { ...state, filtered: Object.values(narrower).some((value) => value !== null) };
  const table = <FindingsTable query={list} state={listState} selection={selection} empty={empty} />;

  return (
    <div className="flex flex-col gap-4 pt-1">
      {summary && (
        <RiskCards
          of="findings"
          counts={knowsSomething ? summary.counts : null}
          selected={filters.severity}
          onSelect={(severity) => state.filterBy({ severity: severity === filters.severity ? null : severity })}
        />
      )}
      {!summary && !error && <Skeleton className="h-17 rounded-lg md:h-20" />}
      {!summary && error && (
        <Callout kind="error" role="alert" title={t('blindSpots.unknown')}>
          {errorText(error)}
        </Callout>
      )}
      {knowsSomething && view.state !== 'resolved' && <SightNotices customerId={customer} />}
      {summary && view.state !== 'resolved' && <BlindSpots summary={summary} state={state} />}
      <div>
        <FindingFilters state={state} />
        <div ref={listArea} tabIndex={-1} className="outline-none">
          {view.group ? (
            <FindingGroups key={view.group} by={view.group} state={listState} empty={empty}>
              {table}
            </FindingGroups>
          ) : (
            table
          )}
        </div>
      </div>
      {selection.ids.size > 0 && listInput && (
        <BulkBar selection={selection} listInput={listInput} total={list.data?.total ?? 0} />
      )}
    </div>
  );
}

/** The bulk bar leaves with the selection. If it takes the focus with it, the list gets it. */
function useFocusAfterSelection(selecting: boolean) {
  const area = useRef<HTMLDivElement>(null);
  const wasSelecting = useRef(selecting);
  useEffect(() => {
    if (wasSelecting.current && document.activeElement === document.body) area.current?.focus({ preventScroll: true });
    wasSelecting.current = selecting;
  }, [selecting]);
  return area;
}
