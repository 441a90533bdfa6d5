import { useSelectedLayoutSegment } from 'next/navigation';
import { useTranslations } from 'next-intl';
import type { Customer } from '@/components/api/types';
import { findingsAddress } from '@/components/findings/findings-address';
import { TabLinks } from '@/components/ui/tab-links';
import { useAwaitsSetup } from './queries';

const TABS = ['overview', 'findings', 'changes', 'links', 'directory', 'access', 'reports', 'settings'] as const;

type Tab = (typeof TABS)[number];

function addressOf(tab: Tab, customerId: string) {
  if (tab === 'findings') return findingsAddress({ customer: customerId });
  return tab === 'overview' ? `/customers/${customerId}` : `/customers/${customerId}/${tab}`;
}

/** `shown` is for a tab whose page lies outside the customer's own addresses. */
export function CustomerTabs({ customer, shown }: { customer: Customer; shown?: Tab }) {
  const awaitsSetup = useAwaitsSetup(customer);
  const t = useTranslations('customers.tabs');
  const segment = useSelectedLayoutSegment();
  const current = shown ?? segment ?? 'overview';
  const tabs = TABS.filter((tab) => tab !== 'overview' || !awaitsSetup).map((tab) => ({
    label: t(tab),
    href: addressOf(tab, customer.id),
    current: tab === current,
  }));
  return <TabLinks label={t('label')} tabs={tabs} />;
}
