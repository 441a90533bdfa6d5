import { useTranslations } from 'next-intl';
import { useApiMutation } from '@/components/api/hooks';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import type { Report } from '../types';
import { useReportWords } from '../use-report-words';

export function DeleteDialog({ report, goTo, onClose }: { report: Report; goTo?: string; onClose: () => void }) {
  const t = useTranslations('reports.delete');
  const { audience } = useReportWords();
  const deletion = useApiMutation('deleteReport', goTo ? { goTo: () => goTo } : { onSuccess: onClose });
  return (
    <ConfirmDialog
      title={t('title', { name: report.name, audience: audience(report) })}
      description={t('description')}
      confirmLabel={t('confirm')}
      change={deletion}
      onConfirm={() => deletion.mutate({ id: report.id })}
      onClose={onClose}
    />
  );
}
