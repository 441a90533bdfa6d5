import { useTranslations } from 'next-intl';
import { toast } from '@/components/ui/toast';
import type { OperationOutput } from '@/server/api/handlers';

export interface ActionDialogProps {
  ids: string[];
  /** Hears which findings were left as they were. */
  onDone?: (refusedIds: string[]) => void;
  onClose: () => void;
}

/** Says how many findings changed and why the others did not, then closes the action's dialog. */
export function useBulkOutcome(action: 'accept' | 'withdraw' | 'comment', { onDone, onClose }: ActionDialogProps) {
  const t = useTranslations('findings');
  return {
    onSuccess({ items }: OperationOutput<'acceptFindings'>) {
      const left = items.filter(({ outcome }) => outcome !== 'done');
      if (left.length < items.length) toast.success(t(`${action}.done`, { count: items.length - left.length }));
      if (left.length > 0) {
        const reasons = [...new Set(left.map(({ message }) => message))].join(' ');
        toast.error(t('selection.refused', { count: left.length, reasons }));
      }
      onClose();
      onDone?.(left.filter(({ outcome }) => outcome === 'refused').map(({ id }) => id));
    },
  };
}
