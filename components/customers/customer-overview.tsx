'use client';

import Link from 'next/link';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { useApiQuery } from '@/components/api/hooks';
import type { Scan } from '@/components/api/types';
import { canConnect } from '@/components/connection/connection-state';
import { RiskCards } from '@/components/risk/risk-cards';
import { countsIfRead, isActive } from '@/components/scans/scan-state';
import { ScansTable } from '@/components/scans/scans-table';
import { UnreadNotice } from '@/components/scans/unread-notice';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Section } from '@/components/ui/section';
import { Time } from '@/components/ui/time';
import { useCurrentCustomer } from './customer-layout';
import { CustomerNotices } from './customer-notices';

const RECENT_SCANS = 5;

export function CustomerOverview() {
  const customer = useCurrentCustomer();
  return (
    <>
      <CustomerNotices customer={customer} />
      {!canConnect(customer) && <NotConnected customerId={customer.id} />}
      {customer.latest_tenant_scan && <LatestResult scan={customer.latest_tenant_scan} />}
      <RecentScans customerId={customer.id} />
    </>
  );
}

function NotConnected({ customerId }: { customerId: string }) {
  const t = useTranslations('customers.notConnected');
  return (
    <Callout
      kind="warning"
      title={t('title')}
      actions={
        <Button asChild size="sm">
          <Link href={`/customers/${customerId}/settings`}>{t('action')}</Link>
        </Button>
      }
    >
      {t('text')}
    </Callout>
  );
}

function LatestResult({ scan }: { scan: Scan }) {
  const t = useTranslations('customers');
  const router = useRouter();
  return (
    <Section
      title={t('deviations')}
      aside={
        <Link href={`/scans/${scan.id}`} className="link">
          {t.rich('asOf', { time: () => <Time value={scan.created_at} /> })}
        </Link>
      }
    >
      <UnreadNotice scan={scan} />
      <RiskCards counts={countsIfRead(scan)} onSelect={(risk) => router.push(`/scans/${scan.id}?risk=${risk}`)} />
    </Section>
  );
}

function RecentScans({ customerId }: { customerId: string }) {
  const t = useTranslations('customers');
  const query = useApiQuery(
    'listJobs',
    { tenant_profile_id: customerId, limit: RECENT_SCANS },
    { liveWhile: ({ items }) => items.some(isActive) },
  );
  return (
    <Section
      title={t('recentScans')}
      aside={
        <Link href={`/scans?tenant_profile_id=${customerId}`} className="link">
          {t('allScans')}
        </Link>
      }
    >
      <ScansTable query={query} oneCustomer />
    </Section>
  );
}
