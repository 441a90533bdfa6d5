'use client';

import { useTranslations } from 'next-intl';
import { useHasRole } from '@/components/auth/viewer';
import { useCurrentCustomer } from '@/components/customers/customer-layout';
import { PageHeader } from '@/components/ui/page-header';
import { MailNotice } from '../mail-notice';
import { NewReportButton } from './new-report-button';
import { ReportsList, useReportsState } from './reports-list';

export function ReportsPage() {
  const t = useTranslations('reports');
  const table = useReportsState();
  return (
    <>
      <PageHeader
        title={t('title')}
        description={t(useHasRole('reporter') ? 'description' : 'descriptionForViewers')}
        actions={<NewReportButton variant="primary" customerId={table.filters.tenant_profile_id} />}
      />
      <MailNotice />
      <ReportsList table={table} />
    </>
  );
}

export function CustomerReportsPage() {
  const { id } = useCurrentCustomer();
  return (
    <>
      <MailNotice />
      <ReportsList table={useReportsState()} customerId={id} />
    </>
  );
}
