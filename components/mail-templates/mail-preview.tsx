import type { UseQueryResult } from '@tanstack/react-query';
import { MailWarning } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { ApiError } from '@/components/api/api-error';
import { EmptyState } from '@/components/ui/empty-state';
import { ErrorState } from '@/components/ui/error-state';
import { LinesSkeleton } from '@/components/ui/skeleton';
import type { OperationOutput } from '@/server/api/handlers';

export type Preview = OperationOutput<'previewMailTemplate'>;

/** A link then asks for a new window, which the sandbox refuses, so the preview stays where it is. */
const withIdleLinks = (html: string) => html.replace('<head>', '<head><base target="_blank">');

export function MailPreview({ query: { data, error, refetch } }: { query: UseQueryResult<Preview> }) {
  const t = useTranslations('mailTemplates.preview');
  const isRefused = error instanceof ApiError && error.code === 'invalid';
  return (
    <div className="flex min-h-160 min-w-0 flex-1 flex-col overflow-hidden rounded-lg border">
      {data ? (
        <>
          <p className="wrap-anywhere border-b bg-subtle px-3 py-2">
            <span className="text-muted">{t('subject')}</span> <span className="font-medium">{data.subject}</span>
          </p>
          {/* Replaced rather than changed, since each change of a frame's page would be a step for the Back button. */}
          <iframe
            key={data.html}
            title={t('frame')}
            sandbox=""
            srcDoc={withIdleLinks(data.html)}
            className="scheme-light w-full flex-1 bg-white"
          />
        </>
      ) : isRefused ? (
        <EmptyState icon={MailWarning} title={t('refused')} description={t('refusedHint')} />
      ) : error ? (
        <ErrorState error={error} onRetry={refetch} />
      ) : (
        <div className="p-4">
          <LinesSkeleton />
        </div>
      )}
    </div>
  );
}
