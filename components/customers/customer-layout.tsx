'use client';

import { useTranslations } from 'next-intl';
import { createContext, type ReactNode, use } from 'react';
import { useApiQuery, useRefreshOnChange } from '@/components/api/hooks';
import type { Customer } from '@/components/api/types';
import { useLatestLink } from '@/components/onboarding/use-latest-link';
import { PageQuery } from '@/components/shell/page-query';
import { PageHeader } from '@/components/ui/page-header';
import { CustomerActions } from './customer-actions';
import { CustomerTabs } from './customer-tabs';
import { isBeingScanned } from './queries';

const CurrentCustomer = createContext<Customer | null>(null);

/** The customer whose tab this is. A tab is rendered only once it has loaded. */
export function useCurrentCustomer(): Customer {
  const customer = use(CurrentCustomer);
  if (!customer) throw new Error('There is no customer outside its layout.');
  return customer;
}

/** What all of a customer's tabs share. It holds the page's h1, and reloads the tab when a scan or a link ends. */
export function CustomerLayout({ id, children }: { id: string; children: ReactNode }) {
  const query = useApiQuery('getTenant', { id }, { liveWhile: isBeingScanned });
  return <PageQuery query={query}>{(customer) => <Frame customer={customer}>{children}</Frame>}</PageQuery>;
}

function Frame({ customer, children }: { customer: Customer; children: ReactNode }) {
  const t = useTranslations('customers');
  useRefreshOnChange(useLatestLink(customer.id)?.state);
  useRefreshOnChange(String(isBeingScanned(customer)));
  return (
    <CurrentCustomer value={customer}>
      <div className="flex flex-col gap-3">
        <PageHeader
          trail={[{ label: t('title'), href: '/customers' }]}
          title={customer.name}
          actions={<CustomerActions customer={customer} />}
        />
        <CustomerTabs customer={customer} />
      </div>
      {children}
    </CurrentCustomer>
  );
}
