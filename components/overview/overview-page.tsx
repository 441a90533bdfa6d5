'use client';

import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { useApiQuery, useRefreshOnChange } from '@/components/api/hooks';
import { CustomersTable } from '@/components/customers/customers-table';
import { NewScanButton } from '@/components/scans/new-scan-button';
import { WorkerWarning } from '@/components/shell/worker-warning';
import { PageHeader } from '@/components/ui/page-header';
import { Section } from '@/components/ui/section';
import { Attention } from './attention';
import { FirstRun } from './first-run';
import { RunningScans } from './running-scans';

const CUSTOMERS_SHOWN = 15;
const SCANS_SHOWN = 6;

export function OverviewPage() {
  const t = useTranslations('overview');
  const customers = useApiQuery('listTenants', { sort: 'risk', order: 'desc', limit: CUSTOMERS_SHOWN });
  const running = useApiQuery(
    'listJobs',
    { status: ['queued', 'running'], limit: SCANS_SHOWN },
    { liveWhile: ({ total }) => total > 0 },
  ).data;
  useRefreshOnChange(running && String(running.total));
  const total = customers.data?.total;

  return (
    <>
      <PageHeader title={t('title')} description={t('description')} actions={total !== 0 && <NewScanButton />} />
      <WorkerWarning />
      {running && running.total > 0 && <RunningScans scans={running} />}
      {total === 0 ? (
        <FirstRun />
      ) : (
        <>
          <Attention />
          <Section
            title={t('worstFirst')}
            aside={
              <Link href="/customers?sort=risk" className="link">
                {t('allCustomers')}
              </Link>
            }
          >
            <CustomersTable query={customers} />
          </Section>
        </>
      )}
    </>
  );
}
