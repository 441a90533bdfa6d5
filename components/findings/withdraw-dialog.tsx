import { useTranslations } from 'next-intl';
import { useApiMutation } from '@/components/api/hooks';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { type ActionDialogProps, useBulkOutcome } from './use-bulk-outcome';

export function WithdrawDialog(props: ActionDialogProps) {
  const t = useTranslations('findings.withdraw');
  const { ids, onClose } = props;
  const withdraw = useApiMutation('withdrawAcceptances', useBulkOutcome('withdraw', props));
  return (
    <ConfirmDialog
      title={t('title', { count: ids.length })}
      description={t('description', { count: ids.length })}
      confirmLabel={t('action')}
      variant="primary"
      change={withdraw}
      onConfirm={() => withdraw.mutate({ ids })}
      onClose={onClose}
    />
  );
}
