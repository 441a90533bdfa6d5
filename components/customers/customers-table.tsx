import type { UseQueryResult } from '@tanstack/react-query';
import { Building2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { Customer } from '@/components/api/types';
import { useHasRole } from '@/components/auth/viewer';
import { hostsOf } from '@/components/connection/connection-state';
import { ConnectionStatus } from '@/components/connection/connection-status';
import { SelectedSitesBadge } from '@/components/connection/selected-sites';
import { NarrowRiskCounts, useRiskColumns } from '@/components/risk/risk-columns';
import { Coverage } from '@/components/scans/coverage';
import { countsIfRead } from '@/components/scans/scan-state';
import { ScanStatus } from '@/components/scans/scan-status';
import { Avatar } from '@/components/ui/avatar';
import { EmptyState } from '@/components/ui/empty-state';
import type { Column } from '@/components/ui/table/column';
import { DataTable } from '@/components/ui/table/data-table';
import type { Page } from '@/components/ui/table/pagination';
import { CellNote, RowLink } from '@/components/ui/table/row';
import type { TableControls } from '@/components/ui/table/use-table-state';
import { RelativeTime } from '@/components/ui/time';
import { AddCustomerButton } from './add-customer';
import { coversSelectedSites } from './queries';

type Sort = 'name' | 'risk';

/** A scan of a few sites says nothing about the others, so only one of all that is covered speaks for a customer. */
const countsOf = ({ latest_tenant_scan: scan }: Customer) => scan && countsIfRead(scan);

interface CustomersTableProps {
  query: UseQueryResult<Page<Customer>>;
  state?: TableControls<Sort>;
}

export function CustomersTable({ query, state }: CustomersTableProps) {
  const t = useTranslations('customers');
  const columns: Column<Customer, Sort>[] = [
    { header: t('one'), sort: 'name', cell: (customer) => <NameCell customer={customer} /> },
    ...useRiskColumns<Customer, Sort>(countsOf, 'risk'),
    {
      header: t('coverage'),
      from: 'sm',
      className: 'w-36',
      cell: ({ latest_tenant_scan: scan }) =>
        scan ? <Coverage scan={scan} /> : <span className="text-muted">{t('noTenantScan')}</span>,
    },
    {
      header: t('latestScan'),
      from: 'sm',
      className: 'w-46',
      cell: ({ latest_scan: scan }) =>
        scan ? (
          <>
            <ScanStatus status={scan.status} />
            <CellNote className="pl-5">
              <RelativeTime value={scan.finished_at ?? scan.created_at} />
            </CellNote>
          </>
        ) : (
          <span className="text-muted">{t('neverScanned')}</span>
        ),
    },
    {
      header: t('connection'),
      from: 'lg',
      className: 'w-44',
      cell: (customer) => <ConnectionStatus customer={customer} />,
    },
  ];
  return <DataTable label={t('title')} columns={columns} query={query} state={state} empty={<NoCustomers />} />;
}

function NameCell({ customer }: { customer: Customer }) {
  const t = useTranslations('customers');
  const { id, name, tenant_id, latest_tenant_scan: scan } = customer;
  return (
    <div className="flex items-center gap-3">
      <Avatar name={name} className="@xl:grid hidden size-7 rounded-md text-xs" />
      <div className="min-w-0">
        <div className="flex flex-wrap items-center gap-x-2">
          <RowLink href={`/customers/${id}`}>{name}</RowLink>
          {coversSelectedSites(customer) && <SelectedSitesBadge />}
        </div>
        <CellNote className="@xl:block hidden">{hostsOf(customer)[0] ?? tenant_id}</CellNote>
        <CellNote className="@xl:hidden">{scan ? <Coverage scan={scan} inline /> : t('noTenantScan')}</CellNote>
        <NarrowRiskCounts counts={countsOf(customer)} />
      </div>
    </div>
  );
}

function NoCustomers() {
  const t = useTranslations('customers.empty');
  return (
    <EmptyState
      icon={Building2}
      title={t('title')}
      description={t(useHasRole('admin') ? 'forAdmin' : 'forOthers')}
      action={<AddCustomerButton />}
    />
  );
}
