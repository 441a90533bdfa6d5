import { Send } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useApiMutation } from '@/components/api/hooks';
import { Dialog, DialogActions } from '@/components/ui/dialog';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { toast } from '@/components/ui/toast';
import { outsideAnswer } from '../recipients-field';
import type { Report } from '../types';
import { DeliveryFields } from './delivery-fields';

export function SendDialog({ report, onSent, onClose }: { report: Report; onSent?: () => void; onClose: () => void }) {
  const t = useTranslations('reports.send');
  const send = useApiMutation('sendReport', {
    onSuccess() {
      toast.success(t('started'));
      onClose();
      onSent?.();
    },
  });
  return (
    <Dialog wide title={t('title')} description={t('description')} onClose={onClose}>
      <Form
        change={send}
        onSubmit={(text) => send.mutate({ id: report.id, recipients: text('recipients'), ...outsideAnswer(text) })}
      >
        <DeliveryFields report={report} period={report.period} recipients={report.schedule_recipients} change={send} />
        <FormError />
        <DialogActions>
          <SubmitButton icon={Send}>{t('submit')}</SubmitButton>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
