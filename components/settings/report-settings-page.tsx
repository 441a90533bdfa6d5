'use client';

import { useApiQuery } from '@/components/api/hooks';
import { PageQuery } from '@/components/shell/page-query';
import { DefaultTemplateCard } from './default-template-card';
import { KeepReportsCard } from './keep-reports-card';

export function ReportSettingsPage() {
  return (
    <PageQuery query={useApiQuery('getReportSettings', {})}>
      {(saved) => (
        <div className="flex flex-col gap-4">
          <KeepReportsCard saved={saved} />
          <DefaultTemplateCard saved={saved.default_mail_template ?? ''} />
        </div>
      )}
    </PageQuery>
  );
}
