'use client';

import { useTranslations } from 'next-intl';
import { useQueryState } from 'nuqs';
import { useApiQuery } from '@/components/api/hooks';
import { PageQuery } from '@/components/shell/page-query';
import { PageHeader } from '@/components/ui/page-header';
import { PageSkeleton } from '@/components/ui/skeleton';
import type { Report } from '../types';
import { type Draft, draftOf, newDraft } from './draft';
import { ReportForm } from './report-form';

export function NewReportPage() {
  const t = useTranslations('reports.editor');
  const [customerId] = useQueryState('tenant_profile_id');
  return <Editor initial={newDraft(t('usualNames.en'), customerId)} />;
}

export function EditReportPage({ id }: { id: string }) {
  const query = useApiQuery('getReport', { id });
  // The form takes its values once, and an older answer would undo what has been changed since.
  if (query.data && !query.isFetchedAfterMount) return <PageSkeleton />;
  return (
    <PageQuery query={query}>{(report) => <Editor key={id} saved={report} initial={draftOf(report)} />}</PageQuery>
  );
}

function Editor({ saved, initial }: { saved?: Report; initial: Draft }) {
  const t = useTranslations('reports');
  const toSaved = saved ? [{ label: saved.name, href: `/reports/${saved.id}` }] : [];
  return (
    <PageQuery query={useApiQuery('listPeriods', {})}>
      {(periods) => (
        <div className="mx-auto flex w-full max-w-4xl flex-col gap-6">
          <PageHeader
            trail={[{ label: t('title'), href: '/reports' }, ...toSaved]}
            title={t(saved ? 'editor.edit' : 'editor.new')}
            description={t(saved ? 'editor.editDescription' : 'editor.newDescription')}
          />
          <ReportForm saved={saved} initial={initial} periods={periods.items} />
        </div>
      )}
    </PageQuery>
  );
}
