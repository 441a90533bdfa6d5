'use client';

import { useTranslations } from 'next-intl';
import { parseAsStringLiteral, useQueryState } from 'nuqs';
import { useApiQuery, useRefreshOnChange } from '@/components/api/hooks';
import { useHasRole } from '@/components/auth/viewer';
import { PageQuery } from '@/components/shell/page-query';
import { PageHeader } from '@/components/ui/page-header';
import { Tabs } from '@/components/ui/tabs';
import { ReportActions } from './actions/report-actions';
import { FailedDeliveries } from './history/failed-deliveries';
import { RunsTable } from './history/runs-table';
import { MailNotice } from './mail-notice';
import { Preview, usePreview } from './preview/preview';
import { isInMotion } from './progress';
import { ReportFacts } from './report-facts';
import { RowsTable } from './rows/rows-table';
import type { Report } from './types';
import { useReportWords } from './use-report-words';

const REPORTER_TABS = ['preview', 'rows', 'history'] as const;
const VIEWER_TABS = ['history', 'rows'] as const;

export function ReportPage({ id }: { id: string }) {
  const query = useApiQuery('getReport', { id }, { liveWhile: isInMotion });
  return <PageQuery query={query}>{(report) => <Loaded key={id} report={report} />}</PageQuery>;
}

function Loaded({ report }: { report: Report }) {
  const t = useTranslations('reports');
  const { audience } = useReportWords();
  const isReporter = useHasRole('reporter');
  const tabs = isReporter ? REPORTER_TABS : VIEWER_TABS;
  const [tab, setTab] = useQueryState('tab', parseAsStringLiteral(tabs).withDefault(tabs[0]));
  const preview = usePreview(report, tab === 'preview');
  useRefreshOnChange(`${report.last_run?.id} ${report.last_run?.status}`);

  const contents = {
    preview: <Preview report={report} preview={preview} />,
    rows: <RowsTable report={report} />,
    history: <RunsTable report={report} />,
  };
  const customerId = report.tenant_profile_id;
  const toCustomer = customerId ? [{ label: audience(report), href: `/customers/${customerId}/reports` }] : [];
  return (
    <>
      <PageHeader
        trail={[{ label: t('title'), href: '/reports' }, ...toCustomer]}
        title={report.name}
        actions={isReporter && <ReportActions report={report} onSent={() => setTab('history')} />}
      />
      {report.schedule_enabled && <MailNotice />}
      <FailedDeliveries of={{ report_id: report.id }} />
      <ReportFacts report={report} />
      <Tabs
        label={t('tabs.label')}
        value={tab}
        onChange={setTab}
        tabs={tabs.map((value) => ({ value, label: t(`tabs.${value}`), content: contents[value] }))}
      />
    </>
  );
}
