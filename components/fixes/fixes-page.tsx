'use client';

import { Wrench } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { parseAsString } from 'nuqs';
import { useApiQuery } from '@/components/api/hooks';
import { useCustomer, useCustomerMatches } from '@/components/customers/queries';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import type { Column } from '@/components/ui/table/column';
import { DataTable } from '@/components/ui/table/data-table';
import { FilterBar, PickerFilter } from '@/components/ui/table/filters';
import { CellNote, RowLink } from '@/components/ui/table/row';
import { useTableState } from '@/components/ui/table/use-table-state';
import { Time } from '@/components/ui/time';
import { StatusOfFix, Tally } from './fix-status';
import { useFixNames } from './names';
import type { Fix } from './types';

export function FixesPage() {
  const t = useTranslations();
  const table = useTableState({
    filters: { tenant_profile_id: parseAsString },
    sorts: { created_at: 'desc' },
    defaultSort: 'created_at',
  });
  const customerId = table.filters.tenant_profile_id;
  const customer = useCustomer(customerId);
  const query = useApiQuery('listFixes', table.input, {
    keepPrevious: true,
    liveWhile: ({ items }) => items.some((fix) => !fix.finished_at),
  });
  const toFindings = (
    <Button asChild>
      <Link href="/findings">{t('fixes.empty.action')}</Link>
    </Button>
  );
  return (
    <>
      <PageHeader title={t('fixes.title')} description={t('fixes.description')} />
      <div>
        <FilterBar state={table}>
          <PickerFilter
            label={t('customers.one')}
            searchLabel={t('customers.find')}
            value={customerId}
            chosen={customer.isError ? t('fixes.unknownCustomer') : customer.data?.name}
            useMatches={useCustomerMatches}
            onChange={(tenant_profile_id) => table.filterBy({ tenant_profile_id })}
          />
        </FilterBar>
        <DataTable
          label={t('fixes.title')}
          columns={useColumns()}
          query={query}
          state={table}
          empty={
            <EmptyState
              icon={Wrench}
              title={t('fixes.empty.title')}
              description={t('fixes.empty.description')}
              action={toFindings}
            />
          }
        />
      </div>
    </>
  );
}

function useColumns(): Column<Fix, 'created_at'>[] {
  const t = useTranslations('fixes.columns');
  const { nameOf, scopeOf } = useFixNames();
  return [
    {
      header: t('fix'),
      cell: (fix) => (
        <>
          <RowLink href={`/fixes/${fix.id}`}>{nameOf(fix)}</RowLink>
          <CellNote>{scopeOf(fix)}</CellNote>
          <div className="@xl:hidden flex flex-wrap items-center justify-between gap-x-3">
            <StatusOfFix status={fix.status} />
            <CellNote>
              <Time value={fix.created_at} />
            </CellNote>
          </div>
        </>
      ),
    },
    { header: t('status'), from: 'sm', className: 'w-36', cell: (fix) => <StatusOfFix status={fix.status} /> },
    { header: t('results'), from: 'md', className: 'w-72', cell: (fix) => <Tally counts={fix.counts} /> },
    {
      header: t('requested'),
      sort: 'created_at',
      from: 'sm',
      className: 'w-42',
      cell: (fix) => (
        <>
          <Time value={fix.created_at} />
          <CellNote>{fix.requested_by}</CellNote>
        </>
      ),
    },
  ];
}
