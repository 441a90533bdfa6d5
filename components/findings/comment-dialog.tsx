import { useTranslations } from 'next-intl';
import { useApiMutation } from '@/components/api/hooks';
import { Dialog, DialogActions } from '@/components/ui/dialog';
import { Field } from '@/components/ui/field';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { Textarea } from '@/components/ui/input';
import { type ActionDialogProps, useBulkOutcome } from './use-bulk-outcome';

export function CommentDialog(props: ActionDialogProps) {
  const t = useTranslations('findings.comment');
  const { ids, onClose } = props;
  const comment = useApiMutation('commentOnFindings', useBulkOutcome('comment', props));
  return (
    <Dialog title={t('title', { count: ids.length })} description={t('hint')} onClose={onClose}>
      <Form change={comment} onSubmit={(read) => comment.mutate({ ids, text: read('text') })}>
        <Field name="text" label={t('label')}>
          <Textarea rows={4} maxLength={4000} />
        </Field>
        <FormError />
        <DialogActions>
          <SubmitButton>{t('submit')}</SubmitButton>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
