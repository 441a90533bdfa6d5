'use client';

import { useTranslations } from 'next-intl';
import { parseAsString } from 'nuqs';
import { useApiQuery } from '@/components/api/hooks';
import { PageHeader } from '@/components/ui/page-header';
import { FilterBar, SearchFilter } from '@/components/ui/table/filters';
import { useTableState } from '@/components/ui/table/use-table-state';
import { useDebounced } from '@/components/ui/use-debounced';
import { AddCustomerButton } from './add-customer';
import { CustomersTable } from './customers-table';
import { isBeingScanned } from './queries';

export function CustomersPage() {
  const t = useTranslations('customers');
  const table = useTableState({
    filters: { q: parseAsString },
    sorts: { name: 'asc', risk: 'desc' },
    defaultSort: 'name',
  });
  const query = useApiQuery(
    'listTenants',
    { ...table.input, q: useDebounced(table.filters.q ?? '') },
    { keepPrevious: true, liveWhile: ({ items }) => items.some(isBeingScanned) },
  );
  return (
    <>
      <PageHeader title={t('title')} description={t('description')} actions={<AddCustomerButton />} />
      <div>
        <FilterBar state={table}>
          <SearchFilter label={t('search')} value={table.filters.q} onChange={(q) => table.filterBy({ q })} />
        </FilterBar>
        <CustomersTable query={query} state={table} />
      </div>
    </>
  );
}
