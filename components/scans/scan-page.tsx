'use client';

import { useTranslations } from 'next-intl';
import { parseAsStringLiteral, useQueryState } from 'nuqs';
import { useApiQuery, useRefreshOnChange } from '@/components/api/hooks';
import type { Scan } from '@/components/api/types';
import { SelectedSitesNotice } from '@/components/connection/selected-sites';
import { DeviationsTable } from '@/components/deviations/deviations-table';
import { useDeviationsState } from '@/components/deviations/use-deviations-state';
import { totalOf } from '@/components/risk/risk';
import { RiskCards } from '@/components/risk/risk-cards';
import { PageQuery } from '@/components/shell/page-query';
import { WorkerWarning } from '@/components/shell/worker-warning';
import { TargetsTable } from '@/components/targets/targets-table';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { Tabs } from '@/components/ui/tabs';
import { Duration, Time } from '@/components/ui/time';
import { LinkRefreshStatus } from './link-refresh-status';
import { MissedNotice } from './missed-notice';
import { RetryButton, ScanActions } from './scan-actions';
import { ScanProgress } from './scan-progress';
import { countsIfRead, isActive, statusOf } from './scan-state';
import { ScanStatus } from './scan-status';
import { UnreadNotice } from './unread-notice';
import { useScanWords } from './use-scan-words';

const tabParser = parseAsStringLiteral(['deviations', 'targets']).withDefault('deviations');

export function ScanPage({ id }: { id: string }) {
  const query = useApiQuery('getJob', { id, include_targets: false }, { liveWhile: isActive });
  useRefreshOnChange(query.data?.finished_at);
  return <PageQuery query={query}>{(scan) => <ScanView scan={scan} />}</PageQuery>;
}

function ScanView({ scan }: { scan: Scan }) {
  const t = useTranslations();
  const [tab, setTab] = useQueryState('tab', tabParser);
  const deviations = useDeviationsState();
  const counts = countsIfRead(scan);

  function showDeviations(filters: Partial<typeof deviations.filters>) {
    deviations.filterBy(filters);
    void setTab('deviations');
  }

  const selectedRisk = tab === 'deviations' ? deviations.filters.risk : null;
  return (
    <>
      <ScanHeader scan={scan} siteUrl={deviations.filters.site_url} />
      <div className="flex flex-col gap-3">
        {isActive(scan) && (
          <>
            <WorkerWarning />
            <Card className="p-4">
              <ScanProgress scan={scan} />
            </Card>
          </>
        )}
        {scan.selected_sites_only && <SelectedSitesNotice />}
        <UnreadNotice scan={scan} action={<RetryButton scan={scan} />} />
        <MissedNotice scan={scan} />
        <LinkRefreshStatus scanId={scan.id} />
        <RiskCards
          counts={counts}
          selected={selectedRisk}
          onSelect={(risk) => showDeviations({ risk: risk === selectedRisk ? null : risk })}
        />
      </div>
      <Tabs
        label={t('scans.results')}
        value={tab}
        onChange={setTab}
        tabs={[
          {
            value: 'deviations',
            label: t('deviations.title'),
            count: counts ? totalOf(counts) : undefined,
            content: <DeviationsTable scan={scan} state={deviations} />,
          },
          {
            value: 'targets',
            label: t('targets.title'),
            count: scan.target_counts.total,
            content: (
              <TargetsTable
                scan={scan}
                onShowDeviations={(site_url) => showDeviations({ site_url, risk: null, object_type: null, q: null })}
              />
            ),
          },
        ]}
      />
    </>
  );
}

function ScanHeader({ scan, siteUrl }: { scan: Scan; siteUrl: string | null }) {
  const t = useTranslations('scans');
  const { nameOf, scopeOf } = useScanWords();
  const { started_at, finished_at } = scan;
  return (
    <PageHeader
      trail={[{ label: t('title'), href: '/scans' }]}
      title={nameOf(scan)}
      status={
        <span role="status" className="flex rounded-full border px-2.5 py-0.5">
          <ScanStatus status={statusOf(scan)} />
        </span>
      }
      description={t.rich(started_at && finished_at ? 'summaryWithDuration' : 'summary', {
        scope: t('scopeWithSkipped', { scope: scopeOf(scan), skipped: scan.target_counts.skipped }),
        trigger: t(`triggers.${scan.trigger}`, { person: scan.requested_by }),
        time: () => <Time value={scan.created_at} />,
        duration: () => <Duration from={started_at ?? scan.created_at} to={finished_at} />,
      })}
      actions={<ScanActions scan={scan} siteUrl={siteUrl} />}
    />
  );
}
