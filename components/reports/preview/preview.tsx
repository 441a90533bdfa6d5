import { useMutation } from '@tanstack/react-query';
import { CircleAlert, RotateCw } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect } from 'react';
import { ApiError } from '@/components/api/api-error';
import { callApi } from '@/components/api/client';
import { useErrorText } from '@/components/api/use-error-text';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Making, useLiveRun } from '../making';
import { isUnderWay } from '../progress';
import { DownloadButton } from '../report-file';
import type { Report } from '../types';
import { PdfPage } from './pdf-page';
import { usePdf } from './use-pdf';

/** Asks for a preview when it is first wanted. The page holds it, so that a look at another tab costs no second one. */
export function usePreview({ id }: Report, wanted: boolean) {
  const request = useMutation({ mutationFn: () => callApi('previewReport', { id }) });
  const { mutate, isIdle } = request;
  useEffect(() => {
    if (wanted && isIdle) mutate();
  }, [wanted, isIdle, mutate]);

  const { data: run, error } = useLiveRun(request.data?.id);
  const { pages, error: pdfError } = usePdf(run?.status === 'ready' ? run.id : undefined);
  return { run, pages, error: request.error ?? (run ? pdfError : error), renew: request.reset };
}

export function Preview({ report, preview }: { report: Report; preview: ReturnType<typeof usePreview> }) {
  const t = useTranslations('reports.preview');
  const errorText = useErrorText();
  const { run, pages, error, renew } = preview;
  const explain = (cause: Error) => (cause instanceof ApiError ? errorText(cause) : t('unopened'));
  const problem = error ? explain(error) : run?.status === 'failed' && run.problem;
  const isBusy = !problem && (!run || isUnderWay(run) || !pages);
  return (
    <Card>
      <div className="flex flex-wrap items-center gap-2 border-b px-4 py-2.5">
        <p className="min-w-0 flex-1 basis-80 text-muted">
          {pages && `${t('pages', { count: pages.length })} · `}
          {t('description')}
        </p>
        <Button size="sm" icon={RotateCw} busy={isBusy} onClick={renew}>
          {t('renew')}
        </Button>
        {run?.file && (
          <DownloadButton run={run} size="sm">
            {t('download')}
          </DownloadButton>
        )}
      </div>
      <div className="flex min-h-80 flex-col items-center justify-center gap-2 rounded-b-lg bg-canvas p-2 sm:gap-6 sm:p-6">
        {problem && (
          <div role="alert">
            <EmptyState icon={CircleAlert} title={t('failed')} description={problem} />
          </div>
        )}
        {isBusy && (
          <div className="w-full max-w-xs text-center">
            <Making run={run} />
          </div>
        )}
        {pages?.map((page) => (
          <PdfPage key={page.pageNumber} page={page} total={pages.length} language={report.language} />
        ))}
      </div>
    </Card>
  );
}
