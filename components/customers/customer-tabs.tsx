import Link from 'next/link';
import { useSelectedLayoutSegment } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { useEffect, useRef } from 'react';
import type { Customer } from '@/components/api/types';
import { findingsAddress } from '@/components/findings/findings-address';
import { useAwaitsSetup } from './queries';

const TABS = ['overview', 'findings', 'changes', 'links', 'directory', 'access', 'settings'] as const;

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
  const list = useRef<HTMLUListElement>(null);
  // On a phone the row scrolls, and the page may open on a tab that lies beyond its edge.
  useEffect(() => {
    const tab = list.current?.querySelector<HTMLElement>('[aria-current]');
    if (tab) list.current?.scrollTo({ left: tab.offsetLeft - tab.offsetWidth });
  }, []);
  return (
    <nav aria-label={t('label')}>
      <ul ref={list} className="relative flex gap-5 overflow-x-auto shadow-[inset_0_-1px_var(--color-line)]">
        {TABS.filter((tab) => tab !== 'overview' || !awaitsSetup).map((tab) => (
          <li key={tab} className="shrink-0">
            <Link
              href={addressOf(tab, customer.id)}
              prefetch={false}
              aria-current={tab === current ? 'page' : undefined}
              className="flex h-9 pointer-coarse:h-11 items-center border-transparent border-b-2 font-medium text-muted -outline-offset-2 hover:text-ink aria-[current]:border-accent aria-[current]:text-ink"
            >
              {t(tab)}
            </Link>
          </li>
        ))}
      </ul>
    </nav>
  );
}
