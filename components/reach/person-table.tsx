import { EyeOff, Lock } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { parseAsString, parseAsStringLiteral, useQueryState } from 'nuqs';
import { apiUrl } from '@/components/api/client';
import { useApiQuery } from '@/components/api/hooks';
import { useCurrentCustomer } from '@/components/customers/customer-layout';
import { placeName } from '@/components/places/place';
import { PlaceCell } from '@/components/places/place-cell';
import { EmptyState } from '@/components/ui/empty-state';
import type { Column } from '@/components/ui/table/column';
import { DataTable } from '@/components/ui/table/data-table';
import { ChoiceFilter, FilterBar, SearchFilter } from '@/components/ui/table/filters';
import { RowButton } from '@/components/ui/table/row';
import { useTableState } from '@/components/ui/table/use-table-state';
import { useDebounced } from '@/components/ui/use-debounced';
import { ROUTE_KINDS } from '@/server/sources/sharepoint/access/vocabulary';
import { StaleBadge } from './badges';
import { HtmlReportDownloads } from './html-report-downloads';
import { MergeSwitch, useMerge } from './merge-switch';
import { RouteDrawer, SiteRoutesDrawer } from './person-drawers';
import { RoleCell, RouteCell, RouteSummary } from './route-cell';
import { SiteFilter } from './site-filter';
import { ExportButton, Toolbar } from './toolbar';
import type { PersonAccess, Place } from './types';

/** Apart from the table, because the answer also names the person and what could not be read. */
export function usePersonAccess(user: string) {
  const [merge] = useMerge();
  const state = useTableState({
    filters: { q: parseAsString, site_url: parseAsString, route: parseAsStringLiteral(ROUTE_KINDS) },
    sorts: { object_url: 'asc', rights: 'asc', route: 'asc' },
    defaultSort: 'object_url',
  });
  const { site_url, route } = state.input;
  const q = useDebounced(state.filters.q ?? '');
  const question = { id: useCurrentCustomer().id, user, merge, site_url, route, q };
  const query = useApiQuery('listPersonAccess', { ...state.input, ...question }, { keepPrevious: true });
  return { state, question, query };
}

/** A merged row stands for its whole site. */
const placeOf = (row: PersonAccess): Place =>
  row.merged ? { ...row, object_url: row.site_url, object_type: 'site' } : row;

export function PersonTable({ state, question, query }: ReturnType<typeof usePersonAccess>) {
  const t = useTranslations('reach');
  const [openedId, open] = useQueryState('row');
  const { filters, filterBy } = state;
  const opened = query.data?.items.find(({ id }) => id === openedId);
  const why = query.data?.coverage.unread ? 'partlyRead' : 'nothing';

  const columns: Column<PersonAccess, typeof state.sort>[] = [
    {
      header: t(question.merge ? 'site' : 'object'),
      sort: 'object_url',
      cell: (row) => (
        <PlaceCell place={placeOf(row)} summary={<RouteSummary row={row} />}>
          <RowButton onClick={() => open(row.id)}>{placeName(placeOf(row))}</RowButton>
          <StaleBadge stale={row.stale} />
        </PlaceCell>
      ),
    },
    {
      header: t(question.merge ? 'highestRole' : 'role'),
      sort: 'rights',
      from: 'sm',
      className: 'w-[20%]',
      cell: (row) => <RoleCell row={row} />,
    },
    {
      header: t('route'),
      sort: question.merge ? undefined : 'route',
      from: 'sm',
      className: 'w-[34%]',
      cell: (row) => <RouteCell row={row} />,
    },
  ];

  return (
    <>
      <Toolbar>
        <FilterBar state={state}>
          <SearchFilter label={t('person.search')} value={filters.q} onChange={(q) => filterBy({ q })} />
          <SiteFilter value={filters.site_url} onChange={(site_url) => filterBy({ site_url })} />
          <ChoiceFilter
            label={t('route')}
            value={filters.route}
            options={ROUTE_KINDS.map((value) => ({ value, label: t(`routes.${value}`) }))}
            onChange={(route) => filterBy({ route })}
          />
        </FilterBar>
        <MergeSwitch onChange={() => filterBy({})} />
        <ExportButton hrefOf={(format) => apiUrl('exportPersonAccess', { ...question, format })}>
          <HtmlReportDownloads
            hrefOf={(language) => apiUrl('exportPersonAccess', { ...question, format: 'html', language })}
          />
        </ExportButton>
      </Toolbar>
      <DataTable
        label={t('person.canOpen')}
        columns={columns}
        query={query}
        state={state}
        empty={
          <EmptyState
            icon={why === 'nothing' ? Lock : EyeOff}
            title={t(`person.empty.${why}.title`)}
            description={t(`person.empty.${why}.description`)}
          />
        }
      />
      {opened?.merged && <SiteRoutesDrawer row={opened} question={question} onClose={() => open(null)} />}
      {opened && !opened.merged && <RouteDrawer row={opened} onClose={() => open(null)} />}
    </>
  );
}
