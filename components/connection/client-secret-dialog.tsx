import { useTranslations } from 'next-intl';
import { useApiMutation } from '@/components/api/hooks';
import type { Customer } from '@/components/api/types';
import { Callout } from '@/components/ui/callout';
import { Dialog, DialogActions } from '@/components/ui/dialog';
import { Field } from '@/components/ui/field';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { Input } from '@/components/ui/input';
import { toast } from '@/components/ui/toast';

export function ClientSecretDialog({ customer, onClose }: { customer: Customer; onClose: () => void }) {
  const t = useTranslations('connection.credential');
  const save = useApiMutation('setClientSecret', {
    onSuccess() {
      toast.success(t('secret.saved'));
      onClose();
    },
  });
  const losesCertificate = customer.credential?.kind === 'certificate' || customer.pending_credential !== null;
  return (
    <Dialog title={t('secret.title')} description={t('secret.description')} onClose={onClose}>
      <Form change={save} onSubmit={(text) => save.mutate({ id: customer.id, client_secret: text('client_secret') })}>
        <Callout kind="warning">
          {t('secretWarning')} {losesCertificate && <strong>{t('secret.erasesCertificate')}</strong>}
        </Callout>
        <Field name="client_secret" label={t('kinds.secret')} hint={t('secret.hint')}>
          <Input type="password" verbatim />
        </Field>
        <FormError />
        <DialogActions>
          <SubmitButton>{t('secret.save')}</SubmitButton>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
