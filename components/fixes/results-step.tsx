import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { useApiQuery } from '@/components/api/hooks';
import { Button } from '@/components/ui/button';
import { DialogActions } from '@/components/ui/dialog';
import { ErrorState } from '@/components/ui/error-state';
import { LinesSkeleton } from '@/components/ui/skeleton';
import { CancelFixButton, FixProgress, useLiveFix } from './fix-progress';
import { StateOfItem, StatusOfFix, Tally } from './fix-status';
import { nameAt } from './names';
import type { Fix } from './types';

const ITEMS_SHOWN = 10;

export function ResultsStep({ started }: { started: Fix }) {
  const t = useTranslations('fixes');
  const fix = useLiveFix(started.id, started).data ?? started;
  const { data: page, error, refetch } = useApiQuery('listFixItems', { id: fix.id, limit: ITEMS_SHOWN });
  return (
    <>
      <p role="status" className="flex flex-wrap items-center justify-between gap-x-4 gap-y-1">
        <StatusOfFix status={fix.status} />
        <span className="text-muted">
          <Tally counts={fix.counts} />
        </span>
      </p>
      <FixProgress fix={fix} />
      {!page && (error ? <ErrorState error={error} onRetry={refetch} /> : <LinesSkeleton />)}
      {page && (
        <ul aria-label={t('item.list')} className="wrap-anywhere divide-y rounded-lg border">
          {page.items.map(({ id, subject, summary, state, reason }) => (
            <li key={id} className="px-3 py-2">
              <div className="flex flex-wrap items-center justify-between gap-x-4">
                <span className="font-medium">{nameAt(subject)}</span>
                <StateOfItem state={state} />
              </div>
              <p className="text-muted text-xs">{summary}</p>
              {reason && <p className="mt-1 text-xs">{reason}</p>}
            </li>
          ))}
          {page.total > ITEMS_SHOWN && (
            <li className="px-3 py-2 text-muted">{t('dialog.moreItems', { count: page.total - ITEMS_SHOWN })}</li>
          )}
        </ul>
      )}
      <DialogActions dismissLabel={t('dialog.close')} aside={<CancelFixButton fix={fix} />}>
        <Button asChild>
          <Link href={`/fixes/${fix.id}`}>{t('dialog.details')}</Link>
        </Button>
      </DialogActions>
    </>
  );
}
