'use client';

import { FileCheck, FileClock, FileX } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { PageQuery } from '@/components/shell/page-query';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { Making, useLiveRun } from './making';
import { ReportFile } from './report-file';
import type { ReportRun } from './types';
import { useReportWords } from './use-report-words';

/** Where a mail leads when its PDF was too large to attach. */
export function FilePage({ runId }: { runId: string }) {
  return <PageQuery query={useLiveRun(runId)}>{(run) => <Offer run={run} />}</PageQuery>;
}

function Offer({ run }: { run: ReportRun }) {
  const t = useTranslations('reports');
  const { days } = useReportWords();
  const isBeingMade = run.status === 'queued' || run.status === 'generating';
  return (
    <EmptyState
      wholePage
      icon={run.file ? FileCheck : isBeingMade ? FileClock : FileX}
      title={run.report_name}
      description={`${run.tenant_name ?? t('audience.several.label')} · ${days(run.period)}`}
      action={
        <div className="flex flex-col items-center gap-4">
          {isBeingMade ? <Making run={run} /> : <ReportFile run={run} />}
          {!isBeingMade && !run.file && <p className="text-pretty">{t('file.goneHint')}</p>}
          <Button asChild variant={run.file ? 'ghost' : 'secondary'}>
            <Link href={`/reports/${run.report_id}?tab=history`}>{t('file.toReport')}</Link>
          </Button>
        </div>
      }
    />
  );
}
