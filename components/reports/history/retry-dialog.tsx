import { Send } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useApiMutation, useApiQuery } from '@/components/api/hooks';
import { Callout } from '@/components/ui/callout';
import { Checkbox } from '@/components/ui/checkbox';
import { Dialog, DialogActions } from '@/components/ui/dialog';
import { ErrorState } from '@/components/ui/error-state';
import { Form, FormError, SubmitButton, useFieldError } from '@/components/ui/form';
import { LinesSkeleton } from '@/components/ui/skeleton';
import { toast } from '@/components/ui/toast';
import { DeliveryFields } from '../actions/delivery-fields';
import { outsideAnswer } from '../recipients-field';
import type { ReportRun } from '../types';

export function RetryDialog({ run, onClose }: { run: ReportRun; onClose: () => void }) {
  const t = useTranslations('reports');
  const { data: report, error, refetch, isFetchedAfterMount } = useApiQuery('getReport', { id: run.report_id });
  const retry = useApiMutation('retryReportRun', {
    onSuccess() {
      toast.success(t('send.started'));
      onClose();
    },
  });
  return (
    <Dialog wide title={t('retry.title')} description={t('retry.description')} onClose={onClose}>
      {report && isFetchedAfterMount ? (
        <Form
          change={retry}
          onSubmit={(text) =>
            retry.mutate({
              id: run.id,
              recipients: text('recipients'),
              confirm_resend: Boolean(text('confirm_resend')),
              ...outsideAnswer(text),
            })
          }
        >
          {run.status === 'unknown' ? (
            <MayHaveGone />
          ) : (
            <Callout kind="error" title={t('outcomes.failed')}>
              {run.problem}
            </Callout>
          )}
          <DeliveryFields
            report={report}
            period={run.period}
            // A schedule's addresses may have been corrected since.
            recipients={run.trigger === 'schedule' ? report.schedule_recipients : (run.recipients ?? [])}
            change={retry}
          />
          <FormError />
          <DialogActions>
            <SubmitButton icon={Send}>{t('retry.submit')}</SubmitButton>
          </DialogActions>
        </Form>
      ) : error ? (
        <ErrorState error={error} onRetry={refetch} />
      ) : (
        <LinesSkeleton />
      )}
    </Dialog>
  );
}

function MayHaveGone() {
  const t = useTranslations('reports');
  const unconfirmed = Boolean(useFieldError('confirm_resend'));
  return (
    <Callout kind="warning" title={t('outcomes.unknown')}>
      <p className="mb-2">{t('outcomes.whereToLook')}</p>
      <Checkbox name="confirm_resend" aria-invalid={unconfirmed} label={t('retry.confirm')} />
      {unconfirmed && (
        <p role="alert" className="mt-1 text-red text-xs">
          {t('retry.unconfirmed')}
        </p>
      )}
    </Callout>
  );
}
