import { RotateCw } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useApiMutation } from '@/components/api/hooks';
import { useHasRole } from '@/components/auth/viewer';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import type { ReportRun } from '../types';
import { useReportWords } from '../use-report-words';
import { RetryDialog } from './retry-dialog';

/** What a person can do about a delivery that failed, or whose outcome is unclear. */
export function SettleButtons({ run }: { run: ReportRun }) {
  const t = useTranslations('reports');
  const [dialog, setDialog] = useState<'retry' | 'dismiss'>();
  const close = () => setDialog(undefined);
  if (!useHasRole('reporter')) return null;
  return (
    <>
      <Button size="sm" icon={RotateCw} onClick={() => setDialog('retry')}>
        {t('retry.action')}
      </Button>
      <Button size="sm" onClick={() => setDialog('dismiss')}>
        {t('dismiss.action')}
      </Button>
      {dialog === 'retry' && <RetryDialog run={run} onClose={close} />}
      {dialog === 'dismiss' && <DismissDialog run={run} onClose={close} />}
    </>
  );
}

function DismissDialog({ run, onClose }: { run: ReportRun; onClose: () => void }) {
  const t = useTranslations('reports.dismiss');
  const { delivery } = useReportWords();
  const dismissal = useApiMutation('dismissReportRun', { onSuccess: onClose });
  return (
    <ConfirmDialog
      variant="primary"
      title={t('title')}
      description={t(run.status === 'unknown' ? 'unknown' : 'failed')}
      confirmLabel={t('confirm')}
      change={dismissal}
      onConfirm={() => dismissal.mutate({ id: run.id })}
      onClose={onClose}
    >
      <p className="wrap-anywhere rounded-lg border bg-subtle p-3 font-medium">{delivery(run)}</p>
    </ConfirmDialog>
  );
}
