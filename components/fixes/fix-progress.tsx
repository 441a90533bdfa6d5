import { useTranslations } from 'next-intl';
import { useApiMutation, useApiQuery, useRefreshOnChange } from '@/components/api/hooks';
import { useErrorText } from '@/components/api/use-error-text';
import { useHasRole } from '@/components/auth/viewer';
import { Button } from '@/components/ui/button';
import { Progress } from '@/components/ui/progress';
import { toast } from '@/components/ui/toast';
import type { Fix } from './types';

/** Follows a fix until it ends. Each step that it makes reloads the page's data, findings included. */
export function useLiveFix(id: string, initial?: Fix) {
  const query = useApiQuery('getFix', { id }, { initial, liveWhile: (fix) => !fix.finished_at });
  useRefreshOnChange(query.data && JSON.stringify(query.data.counts));
  return query;
}

export function FixProgress({ fix: { status, item_count, counts } }: { fix: Fix }) {
  const t = useTranslations('fixes.progress');
  if (status !== 'running' && status !== 'verifying') return null;
  // Each item has two steps: its write, and its verification.
  const total = 2 * (item_count - counts.skipped);
  const left = 2 * (counts.queued + counts.writing) + counts.verifying;
  return (
    <div className="flex flex-col gap-1.5">
      <Progress label={t('label')} done={total - left} total={total} />
      <p className="text-muted text-xs">{t(status)}</p>
    </div>
  );
}

export function CancelFixButton({ fix }: { fix: Fix }) {
  const t = useTranslations('fixes.cancel');
  const errorText = useErrorText();
  const mayCancel = useHasRole('operator');
  const cancel = useApiMutation('cancelFix', { onSuccess: () => toast.success(t('done')) });
  if (!mayCancel || fix.status !== 'running') return null;
  return (
    <Button
      busy={cancel.isPending}
      onClick={() => cancel.mutate({ id: fix.id }, { onError: (error) => toast.error(errorText(error)) })}
    >
      {t('action')}
    </Button>
  );
}
