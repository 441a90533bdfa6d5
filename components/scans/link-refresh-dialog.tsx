import { useTranslations } from 'next-intl';
import { useApiMutation, useApiQuery } from '@/components/api/hooks';
import { Checkbox } from '@/components/ui/checkbox';
import { Dialog, DialogActions } from '@/components/ui/dialog';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { LINK_KINDS, PRESELECTED_LINK_KINDS } from '@/server/sources/sharepoint/vocabulary';

export function LinkRefreshDialog({ scanId, onClose }: { scanId: string; onClose: () => void }) {
  const t = useTranslations('scans.links');
  const counts = useApiQuery('summarizeLinks', { id: scanId }).data?.kinds;
  const start = useApiMutation('resolveSharingLinks', { onSuccess: onClose });
  return (
    <Dialog title={t('action')} description={t('description')} onClose={onClose}>
      <Form change={start} onSubmit={(text) => start.mutate({ id: scanId, link_types: LINK_KINDS.filter(text) })}>
        <fieldset aria-label={t('kindsLabel')} className="divide-y rounded-lg border">
          {LINK_KINDS.map((kind) => (
            <div key={kind} className="flex items-center justify-between gap-3 px-3 py-2">
              <Checkbox name={kind} label={t(`kinds.${kind}`)} defaultChecked={PRESELECTED_LINK_KINDS.includes(kind)} />
              <span className="whitespace-nowrap text-muted text-xs tabular-nums">
                {counts && t('count', { count: counts.find((found) => found.kind === kind)?.count ?? 0 })}
              </span>
            </div>
          ))}
        </fieldset>
        <FormError />
        <DialogActions>
          <SubmitButton>{t('submit')}</SubmitButton>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
