import { Lock } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { parseAsString, useQueryState } from 'nuqs';
import { apiUrl } from '@/components/api/client';
import { useApiQuery } from '@/components/api/hooks';
import { useCurrentCustomer } from '@/components/customers/customer-layout';
import { PRINCIPAL_ICONS } from '@/components/deviations/icons';
import { EmptyState } from '@/components/ui/empty-state';
import type { Column } from '@/components/ui/table/column';
import { DataTable } from '@/components/ui/table/data-table';
import { FilterBar, SearchFilter } from '@/components/ui/table/filters';
import { CellNote, RowButton } from '@/components/ui/table/row';
import { useTableState } from '@/components/ui/table/use-table-state';
import { useDebounced } from '@/components/ui/use-debounced';
import { PartyBadges, StaleBadge } from './badges';
import { HolderDrawer } from './holder-drawer';
import { MergeSwitch, useMerge } from './merge-switch';
import { RoleCell, RouteCell, RouteSummary } from './route-cell';
import { ExportButton, Toolbar } from './toolbar';
import type { Holder } from './types';
import { useRouteWords } from './use-route-words';

/** Apart from the table, because the answer also names the object and what could not be read. */
export function useObjectAccess(object: string) {
  const [merge] = useMerge();
  const state = useTableState({
    filters: { q: parseAsString },
    sorts: { rights: 'asc', name: 'asc' },
    defaultSort: 'rights',
  });
  const question = { id: useCurrentCustomer().id, object, merge, q: useDebounced(state.filters.q ?? '') };
  // Someone who searches for a person wants to find them inside groups too.
  const input = { ...state.input, ...question, expand: question.q !== '' };
  return { state, question, query: useApiQuery('listObjectAccess', input, { keepPrevious: true }) };
}

export function HoldersTable({ state, question, query }: ReturnType<typeof useObjectAccess>) {
  const t = useTranslations('reach');
  const [openedId, open] = useQueryState('row');
  const opened = query.data?.items.find(({ id }) => id === openedId);

  const columns: Column<Holder, typeof state.sort>[] = [
    { header: t('holders.who'), sort: 'name', cell: (row) => <HolderCell holder={row} onOpen={() => open(row.id)} /> },
    {
      header: t(question.merge ? 'highestRole' : 'role'),
      sort: 'rights',
      from: 'sm',
      className: 'w-[20%]',
      cell: (row) => <RoleCell row={row} />,
    },
    { header: t('route'), from: 'sm', className: 'w-[30%]', cell: (row) => <RouteCell row={row} /> },
  ];

  return (
    <>
      <Toolbar>
        <FilterBar state={state}>
          <SearchFilter label={t('holders.search')} value={state.filters.q} onChange={(q) => state.filterBy({ q })} />
        </FilterBar>
        <MergeSwitch onChange={() => state.filterBy({})} />
        <ExportButton hrefOf={(format) => apiUrl('exportObjectAccess', { ...question, format })} />
      </Toolbar>
      <DataTable
        label={t('holders.title')}
        columns={columns}
        query={query}
        state={state}
        empty={<EmptyState icon={Lock} title={t('holders.empty.title')} description={t('holders.empty.description')} />}
      />
      {opened && <HolderDrawer holder={opened} object={question.object} onClose={() => open(null)} />}
    </>
  );
}

function HolderCell({ holder, onOpen }: { holder: Holder; onOpen: () => void }) {
  const t = useTranslations();
  const words = useRouteWords();
  const { kind, name, email, user, members, link_audience, stale } = holder;
  const Icon = PRINCIPAL_ICONS[kind];
  const address = user && (email ?? user);
  const isOpenLink = link_audience === 'anyone' || link_audience === 'organization';
  const notes = [
    isOpenLink && t(`reach.holders.open.${link_audience}`),
    // "0 people" would make a link that anyone can use look harmless.
    members && (members.people > 0 || !isOpenLink) && words.members(members),
    members?.complete === false && t('deviations.reach.unread'),
    address !== name && address,
  ].filter(Boolean);
  return (
    <div className="flex items-center gap-2.5">
      <Icon className="@xl:block hidden text-muted" />
      <div className="min-w-0">
        <div className="flex items-center gap-x-2 @max-xl:flex-wrap">
          <RowButton onClick={onOpen}>{words.holder(holder)}</RowButton>
          <PartyBadges {...holder} />
          <StaleBadge stale={stale} />
        </div>
        <CellNote>{notes.join(' · ') || t(`deviations.principalKinds.${kind}`)}</CellNote>
        <CellNote className="@xl:hidden whitespace-normal text-ink">
          <RouteSummary row={holder} />
        </CellNote>
      </div>
    </div>
  );
}
