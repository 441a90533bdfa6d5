'use client';

import { useTranslations } from 'next-intl';
import { parseAsString, parseAsStringLiteral } from 'nuqs';
import { useApiQuery } from '@/components/api/hooks';
import { useCustomer, useCustomerMatches } from '@/components/customers/queries';
import { PageHeader } from '@/components/ui/page-header';
import { ChoiceFilter, FilterBar, PickerFilter } from '@/components/ui/table/filters';
import { useTableState } from '@/components/ui/table/use-table-state';
import { JOB_STATUSES } from '@/server/scans/vocabulary';
import { NewScanButton } from './new-scan-button';
import { isActive } from './scan-state';
import { ScansTable } from './scans-table';

export function ScansPage() {
  const t = useTranslations();
  const table = useTableState({
    filters: { tenant_profile_id: parseAsString, status: parseAsStringLiteral(JOB_STATUSES) },
    sorts: { created_at: 'desc', tenant_name: 'asc', status: 'asc' },
    defaultSort: 'created_at',
  });
  const customerId = table.filters.tenant_profile_id;
  const customer = useCustomer(customerId);
  const query = useApiQuery('listJobs', table.input, {
    keepPrevious: true,
    liveWhile: ({ items }) => items.some(isActive),
  });
  return (
    <>
      <PageHeader
        title={t('scans.title')}
        description={t('scans.description')}
        actions={<NewScanButton customerId={customerId} />}
      />
      <div>
        <FilterBar state={table}>
          <PickerFilter
            label={t('customers.one')}
            searchLabel={t('customers.find')}
            value={customerId}
            chosen={customer.isError ? t('scans.unknownCustomer') : customer.data?.name}
            useMatches={useCustomerMatches}
            onChange={(tenant_profile_id) => table.filterBy({ tenant_profile_id })}
          />
          <ChoiceFilter
            label={t('scans.columns.status')}
            value={table.filters.status}
            options={JOB_STATUSES.map((value) => ({ value, label: t(`scans.statuses.${value}`) }))}
            onChange={(status) => table.filterBy({ status })}
          />
        </FilterBar>
        <ScansTable query={query} state={table} />
      </div>
    </>
  );
}
