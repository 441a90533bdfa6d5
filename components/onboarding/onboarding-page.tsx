'use client';

import { Link2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { parseAsString, parseAsStringLiteral, useQueryState } from 'nuqs';
import { useApiQuery } from '@/components/api/hooks';
import type { OnboardingLink } from '@/components/api/types';
import { AddCustomerButton } from '@/components/customers/add-customer';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import type { Column } from '@/components/ui/table/column';
import { DataTable } from '@/components/ui/table/data-table';
import { ChoiceFilter, FilterBar, SearchFilter } from '@/components/ui/table/filters';
import { CellNote, RowButton } from '@/components/ui/table/row';
import { useTableState } from '@/components/ui/table/use-table-state';
import { RelativeTime, Time } from '@/components/ui/time';
import { useDebounced } from '@/components/ui/use-debounced';
import { LINK_STATES } from '@/server/onboarding/vocabulary';
import { LinkDrawer } from './link-drawer';
import { isUnderWay } from './link-state';
import { LinkStatus } from './link-status';
import { type OnboardingStatus, RouteNotice } from './route-notice';
import { useLinkWords } from './use-link-words';

const SORTS = { created_at: 'desc', name: 'asc', expires_at: 'asc' } as const;

export function OnboardingPage({ status }: { status: OnboardingStatus }) {
  const t = useTranslations('onboarding');
  const [openedId, open] = useQueryState('link');
  const table = useTableState({
    filters: { q: parseAsString, state: parseAsStringLiteral(LINK_STATES) },
    sorts: SORTS,
    defaultSort: 'created_at',
  });
  const query = useApiQuery(
    'listLinks',
    { ...table.input, q: useDebounced(table.filters.q ?? '') },
    { keepPrevious: true, liveWhile: ({ items }) => items.some(isUnderWay) },
  );
  return (
    <>
      <PageHeader title={t('title')} description={t('description')} actions={<AddCustomerButton />} />
      <RouteNotice {...status} />
      <div>
        <FilterBar state={table}>
          <SearchFilter label={t('search')} value={table.filters.q} onChange={(q) => table.filterBy({ q })} />
          <ChoiceFilter
            label={t('columns.state')}
            value={table.filters.state}
            options={LINK_STATES.map((value) => ({ value, label: t(`states.${value}`) }))}
            onChange={(state) => table.filterBy({ state })}
          />
        </FilterBar>
        <DataTable
          label={t('links')}
          columns={useColumns(open)}
          query={query}
          state={table}
          empty={<EmptyState icon={Link2} title={t('empty.title')} description={t('empty.description')} />}
        />
      </div>
      {openedId && <LinkDrawer id={openedId} onClose={() => open(null)} />}
    </>
  );
}

function useColumns(open: (id: string) => void): Column<OnboardingLink, keyof typeof SORTS>[] {
  const t = useTranslations('onboarding');
  const asksFor = useLinkWords();
  return [
    {
      header: t('columns.customer'),
      sort: 'name',
      cell: (link) => (
        <>
          <RowButton onClick={() => open(link.id)}>{link.name}</RowButton>
          <CellNote>{asksFor(link)}</CellNote>
        </>
      ),
    },
    {
      header: t('columns.state'),
      className: '@max-xl:w-40',
      cell: ({ state, problem, signed_in_as }) => (
        <>
          <LinkStatus state={state} />
          <CellNote className="pl-5">{problem ? t(`causes.${problem.cause}`) : signed_in_as}</CellNote>
        </>
      ),
    },
    {
      header: t('columns.created'),
      sort: 'created_at',
      from: 'sm',
      className: 'w-46',
      cell: (link) => (
        <>
          <Time value={link.created_at} />
          <CellNote>{link.created_by}</CellNote>
        </>
      ),
    },
    {
      header: t('columns.expires'),
      sort: 'expires_at',
      from: 'md',
      className: 'w-36',
      cell: (link) => !link.ended_at && <RelativeTime value={link.expires_at} />,
    },
  ];
}
