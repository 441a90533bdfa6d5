'use client';

import { useTranslations } from 'next-intl';
import { useApiQuery, useRefreshOnChange } from '@/components/api/hooks';
import { MailCertificateWarning } from '@/components/mail/certificate-warning';
import { FailedDeliveries } from '@/components/reports/history/failed-deliveries';
import { NewScanButton } from '@/components/scans/new-scan-button';
import { WorkerWarning } from '@/components/shell/worker-warning';
import { PageHeader } from '@/components/ui/page-header';
import { Attention } from './attention';
import { BlindNotice } from './blind-notice';
import { CoverageCard } from './coverage-card';
import { customerCount, DashboardQuery, useDashboard } from './dashboard-query';
import { FirstRun } from './first-run';
import { PeriodSelect } from './period';
import { RunningScans } from './running-scans';
import { SeverityCards } from './severity-cards';
import { StandingsTable } from './standings-table';
import { TrendCard } from './trend-card';
import { WorstNew } from './worst-new';

const SCANS_SHOWN = 6;

export function DashboardPage() {
  const t = useTranslations('dashboard');
  const query = useDashboard();
  const running = useApiQuery(
    'listJobs',
    { status: ['queued', 'running'], limit: SCANS_SHOWN },
    { liveWhile: ({ total }) => total > 0 },
  ).data;
  useRefreshOnChange(running && String(running.total));
  const isFirstRun = query.data && customerCount(query.data) === 0;

  return (
    <>
      <PageHeader
        title={t('title')}
        description={t('description')}
        actions={
          !isFirstRun && (
            <>
              <PeriodSelect />
              <NewScanButton />
            </>
          )
        }
      />
      <WorkerWarning />
      <MailCertificateWarning />
      {running && running.total > 0 && <RunningScans scans={running} />}
      <FailedDeliveries />
      {isFirstRun ? (
        <FirstRun />
      ) : (
        <DashboardQuery query={query}>
          {(dashboard) => (
            <>
              <div className="flex flex-col gap-3">
                <BlindNotice dashboard={dashboard} />
                <SeverityCards dashboard={dashboard} />
                <div className="grid gap-3 xl:grid-cols-2">
                  <WorstNew dashboard={dashboard} />
                  <TrendCard dashboard={dashboard} />
                </div>
                <CoverageCard dashboard={dashboard} />
              </div>
              <div id="attention" className="scroll-mt-4">
                <Attention />
              </div>
              <StandingsTable />
            </>
          )}
        </DashboardQuery>
      )}
    </>
  );
}
