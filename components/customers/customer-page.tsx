'use client';

import Link from 'next/link';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { useApiQuery, useRefreshOnChange } from '@/components/api/hooks';
import type { Customer, Scan } from '@/components/api/types';
import { useHasRole } from '@/components/auth/viewer';
import { ConnectGuide } from '@/components/connection/connect-guide';
import { ConnectionCard } from '@/components/connection/connection-card';
import { ConnectionNotices } from '@/components/connection/connection-notices';
import { canConnect } from '@/components/connection/connection-state';
import { CredentialCard } from '@/components/connection/credential-card';
import { SelectedSitesNotice } from '@/components/connection/selected-sites';
import { TakeAccessCard } from '@/components/connection/take-access-card';
import { isLive } from '@/components/onboarding/link-state';
import { LiveLinkCard } from '@/components/onboarding/live-link-card';
import { useLatestLink } from '@/components/onboarding/use-latest-link';
import { RiskCards } from '@/components/risk/risk-cards';
import { countsIfRead, isActive } from '@/components/scans/scan-state';
import { ScansTable } from '@/components/scans/scans-table';
import { UnreadNotice } from '@/components/scans/unread-notice';
import { PageQuery } from '@/components/shell/page-query';
import { PageHeader } from '@/components/ui/page-header';
import { Section } from '@/components/ui/section';
import { Time } from '@/components/ui/time';
import { CustomerActions } from './customer-actions';
import { isBeingScanned } from './queries';

const RECENT_SCANS = 5;

export function CustomerPage({ id }: { id: string }) {
  const query = useApiQuery('getTenant', { id }, { liveWhile: isBeingScanned });
  return <PageQuery query={query}>{(customer) => <CustomerView customer={customer} />}</PageQuery>;
}

function CustomerView({ customer }: { customer: Customer }) {
  const t = useTranslations('customers');
  const isAdmin = useHasRole('admin');
  const { latest_tenant_scan, selected_sites, take_access_app } = customer;
  const link = useLatestLink(customer.id);
  useRefreshOnChange(link?.state);
  const liveLink = link && isLive(link) ? link : null;
  // Until its first link completes, only the link knows that a new customer will share no more than some sites.
  const sites = selected_sites ?? (canConnect(customer) ? null : liveLink?.selected_sites);
  return (
    <>
      <PageHeader
        trail={[{ label: t('title'), href: '/customers' }]}
        title={customer.name}
        actions={<CustomerActions customer={customer} />}
      />
      <div className="flex flex-col gap-3 empty:hidden">
        <ConnectionNotices customer={customer} />
        {liveLink && <LiveLinkCard link={liveLink} />}
        {sites ? (
          <SelectedSitesNotice sites={sites} />
        ) : (
          latest_tenant_scan?.selected_sites_only && <SelectedSitesNotice />
        )}
      </div>
      {latest_tenant_scan && <LatestResult scan={latest_tenant_scan} />}
      {customer.latest_scan && <RecentScans customerId={customer.id} />}
      <div className="flex flex-col gap-4">
        <div className="grid gap-4 xl:grid-cols-2">
          <ConnectionCard customer={customer} />
          <div className="grid gap-4">
            <CredentialCard customer={customer} />
            {take_access_app && <TakeAccessCard app={take_access_app} />}
          </div>
        </div>
        {isAdmin && link !== undefined && (
          <ConnectGuide customer={customer} startsOpen={!liveLink && customer.sharepoint_hosts.length === 0} />
        )}
      </div>
    </>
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
