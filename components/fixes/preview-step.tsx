import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { callApi } from '@/components/api/client';
import { useErrorText } from '@/components/api/use-error-text';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Checkbox } from '@/components/ui/checkbox';
import { cn } from '@/components/ui/cn';
import { DialogActions } from '@/components/ui/dialog';
import { ErrorState } from '@/components/ui/error-state';
import { LinesSkeleton } from '@/components/ui/skeleton';
import type { ActionChoice } from '@/server/fixes/vocabulary';
import { ActionChooser } from './action-chooser';
import { FixesOffNotice } from './fixes-off-notice';
import { PreviewedObjects } from './previewed-objects';
import type { Fix } from './types';

export function PreviewStep({ findingIds, onStarted }: { findingIds: string[]; onStarted: (fix: Fix) => void }) {
  const t = useTranslations('fixes.dialog');
  const errorText = useErrorText();
  const [action, setAction] = useState<ActionChoice>('fitting');
  const [confirmedDigest, setConfirmedDigest] = useState<string>();
  const request = { finding_ids: findingIds, action };

  // Static, so that a preview never changes under its reader. Only a refused start asks for a new one.
  const query = useQuery({
    queryKey: ['previewFix', request],
    queryFn: ({ signal }) => callApi('previewFix', request, signal),
    staleTime: 'static',
    gcTime: 0,
    placeholderData: keepPreviousData,
  });
  const start = useMutation({
    mutationFn: (digest: string) =>
      callApi('startFix', { ...request, digest, confirm_widening: confirmedDigest === digest }),
    onSuccess: onStarted,
    onError: () => query.refetch(),
  });

  const preview = query.data;
  if (query.error) return <ErrorState error={query.error} onRetry={query.refetch} />;
  if (!preview) return <LinesSkeleton />;

  const { digest, runnable_count: runnable, skipped_count: skipped, needs_confirmation } = preview;
  const confirmed = confirmedDigest === digest;
  return (
    <>
      <FixesOffNotice customers={preview.customers_not_allowed} />
      <ActionChooser
        preview={preview}
        value={action}
        onChange={(choice) => {
          start.reset();
          setAction(choice);
        }}
      />
      <div aria-busy={query.isFetching} className={cn('flex flex-col gap-3', query.isFetching && 'opacity-60')}>
        {findingIds.length > 1 && (
          <p role="status" className="font-medium">
            {t('summary', { runnable, skipped })}
          </p>
        )}
        <PreviewedObjects key={digest} objects={preview.objects} />
      </div>
      {needs_confirmation && (
        <Checkbox
          label={t('confirm', { widens: String(preview.objects[0]?.impact?.widens) })}
          checked={confirmed}
          onChange={(event) => setConfirmedDigest(event.target.checked ? digest : undefined)}
        />
      )}
      {start.error && (
        <Callout kind="error" role="alert">
          {errorText(start.error)}
        </Callout>
      )}
      <DialogActions>
        <Button
          variant="danger"
          disabled={runnable === 0 || query.isPlaceholderData || (needs_confirmation && !confirmed)}
          busy={start.isPending}
          onClick={() => start.mutate(digest)}
        >
          {t('run', { count: runnable || findingIds.length })}
        </Button>
      </DialogActions>
    </>
  );
}
