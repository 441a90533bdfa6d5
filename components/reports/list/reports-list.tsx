import { FileText } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { parseAsString, parseAsStringLiteral } from 'nuqs';
import { useState } from 'react';
import { useApiQuery } from '@/components/api/hooks';
import { useHasRole } from '@/components/auth/viewer';
import { useCustomer, useCustomerMatches } from '@/components/customers/queries';
import { EmptyState } from '@/components/ui/empty-state';
import { DataTable } from '@/components/ui/table/data-table';
import { ChoiceFilter, FilterBar, PickerFilter, SearchFilter } from '@/components/ui/table/filters';
import { useTableState } from '@/components/ui/table/use-table-state';
import { useDebounced } from '@/components/ui/use-debounced';
import { ActionDialog, type OpenAction } from '../actions/action-dialog';
import { isInMotion } from '../progress';
import { NewReportButton } from './new-report-button';
import { useReportColumns } from './use-report-columns';

const FLAGS = ['true', 'false'] as const;

const FILTERS = {
  q: parseAsString,
  tenant_profile_id: parseAsString,
  schedule_enabled: parseAsStringLiteral(FLAGS),
  needs_attention: parseAsStringLiteral(FLAGS),
};

export const useReportsState = () =>
  useTableState({
    filters: FILTERS,
    sorts: { customer: 'asc', name: 'asc', next_run: 'asc' },
    defaultSort: 'customer',
  });

interface ReportsListProps {
  table: ReturnType<typeof useReportsState>;
  /** On a customer's own tab. */
  customerId?: string;
}

export function ReportsList({ table, customerId }: ReportsListProps) {
  const t = useTranslations('reports');
  const isReporter = useHasRole('reporter');
  const [action, setAction] = useState<OpenAction>();
  const query = useApiQuery(
    'listReports',
    { ...table.input, q: useDebounced(table.filters.q ?? ''), ...(customerId && { tenant_profile_id: customerId }) },
    { keepPrevious: true, liveWhile: ({ items }) => items.some(isInMotion) },
  );
  return (
    <div>
      {(table.filtered || query.isPlaceholderData || query.data?.total !== 0) && (
        <Filters table={table} customerId={customerId} />
      )}
      <DataTable
        label={t('title')}
        columns={useReportColumns({ oneCustomer: Boolean(customerId), onAction: setAction })}
        query={query}
        state={table}
        empty={
          <EmptyState
            icon={FileText}
            title={t(customerId ? 'empty.ofCustomer' : 'empty.title')}
            description={t(isReporter ? 'empty.description' : 'empty.forViewers')}
            action={isReporter && <NewReportButton customerId={customerId} />}
          />
        }
      />
      {action && <ActionDialog {...action} onClose={() => setAction(undefined)} />}
    </div>
  );
}

function Filters({ table, customerId }: ReportsListProps) {
  const t = useTranslations();
  const { filters, filterBy } = table;
  const customer = useCustomer(filters.tenant_profile_id);
  return (
    <FilterBar state={table}>
      <SearchFilter label={t('reports.filters.search')} value={filters.q} onChange={(q) => filterBy({ q })} />
      {!customerId && (
        <PickerFilter
          label={t('customers.one')}
          searchLabel={t('customers.find')}
          value={filters.tenant_profile_id}
          chosen={customer.isError ? t('scans.unknownCustomer') : customer.data?.name}
          useMatches={useCustomerMatches}
          onChange={(tenant_profile_id) => filterBy({ tenant_profile_id })}
        />
      )}
      <ChoiceFilter
        label={t('reports.fields.schedule')}
        value={filters.schedule_enabled}
        options={FLAGS.map((value) => ({ value, label: t(`reports.filters.scheduled.${value}`) }))}
        onChange={(schedule_enabled) => filterBy({ schedule_enabled })}
      />
      <ChoiceFilter
        label={t('reports.filters.delivery')}
        value={filters.needs_attention}
        options={FLAGS.map((value) => ({ value, label: t(`reports.filters.failing.${value}`) }))}
        onChange={(needs_attention) => filterBy({ needs_attention })}
      />
      {customerId && <NewReportButton customerId={customerId} className="order-last ml-auto" />}
    </FilterBar>
  );
}
