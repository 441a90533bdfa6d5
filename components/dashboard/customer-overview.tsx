'use client';

import Link from 'next/link';
import { redirect } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { useApiQuery } from '@/components/api/hooks';
import { useCurrentCustomer } from '@/components/customers/customer-layout';
import { CustomerNotices } from '@/components/customers/customer-notices';
import { useAwaitsSetup } from '@/components/customers/queries';
import { FailedDeliveries } from '@/components/reports/history/failed-deliveries';
import { isActive } from '@/components/scans/scan-state';
import { ScansTable } from '@/components/scans/scans-table';
import { ScheduleLine } from '@/components/schedule/schedule-line';
import { Section } from '@/components/ui/section';
import { CoverageCard } from './coverage-card';
import { CustomerSightNotice } from './customer-sight-notice';
import { DashboardQuery, useDashboard } from './dashboard-query';
import { PeriodSelect } from './period';
import { RunningScans } from './running-scans';
import { SeverityCards } from './severity-cards';
import { SitesTable } from './sites-table';
import { TrendCard } from './trend-card';
import { WorstNew } from './worst-new';

const RECENT_SCANS = 5;

export function CustomerOverview() {
  const customer = useCurrentCustomer();
  const { id, latest_scan: scan } = customer;
  const query = useDashboard(id);
  if (useAwaitsSetup(customer)) redirect(`/customers/${id}/settings`);
  return (
    <>
      <CustomerNotices customer={customer} />
      {scan && isActive(scan) && <ActiveScans customerId={id} />}
      <FailedDeliveries of={{ tenant_profile_id: id }} />
      <DashboardQuery query={query}>
        {(dashboard) => (
          <>
            <div className="flex flex-col gap-3">
              <CustomerSightNotice customer={customer} dashboard={dashboard} />
              <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
                <ScheduleLine customerId={id} />
                <PeriodSelect />
              </div>
              <SeverityCards dashboard={dashboard} customerId={id} />
              <div className="grid gap-3 xl:grid-cols-2">
                <WorstNew dashboard={dashboard} customerId={id} />
                <TrendCard dashboard={dashboard} />
              </div>
              <CoverageCard dashboard={dashboard} />
            </div>
            <SitesTable customerId={id} />
            {scan && <RecentScans customerId={id} />}
          </>
        )}
      </DashboardQuery>
    </>
  );
}

/** The latest scan may be waiting behind another, which is then the one to watch. */
function ActiveScans({ customerId }: { customerId: string }) {
  const { data: scans } = useApiQuery(
    'listJobs',
    { tenant_profile_id: customerId, status: ['queued', 'running'], limit: RECENT_SCANS },
    { liveWhile: () => true },
  );
  return scans && scans.total > 0 && <RunningScans scans={scans} />;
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
