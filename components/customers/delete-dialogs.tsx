import { useTranslations } from 'next-intl';
import { useApiMutation } from '@/components/api/hooks';
import { appIdOf } from '@/components/connection/connection-state';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Dialog, DialogActions } from '@/components/ui/dialog';
import { Field } from '@/components/ui/field';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { Input } from '@/components/ui/input';
import { toast } from '@/components/ui/toast';
import type { CustomerDialogProps } from './offboard-dialogs';

interface DeleteDialogProps extends CustomerDialogProps {
  onOffboard: () => void;
}

export function DeleteCustomerDialog({ customer, onOffboard, onClose }: DeleteDialogProps) {
  const t = useTranslations('customers.delete');
  const { id, name } = customer;
  const remove = useApiMutation('deleteTenant', {
    goTo: () => '/customers',
    onSuccess: () => toast.success(t('done', { name })),
  });
  return (
    <ConfirmDialog
      title={t('title', { name })}
      description={t('description')}
      confirmLabel={t('action')}
      change={remove}
      onConfirm={() => remove.mutate({ id })}
      onClose={onClose}
    >
      <OffboardFirst customer={customer} onOffboard={onOffboard} />
    </ConfirmDialog>
  );
}

export function EraseCustomerDialog({ customer, onOffboard, onClose }: DeleteDialogProps) {
  const t = useTranslations('customers.erase');
  const { id, name } = customer;
  const erase = useApiMutation('eraseTenant', {
    goTo: () => '/customers',
    onSuccess: () => toast.success(t('done', { name })),
  });
  return (
    <Dialog role="alertdialog" title={t('title', { name })} description={t('description')} onClose={onClose}>
      <Form change={erase} onSubmit={(text) => erase.mutate({ id, confirm_name: text('confirm_name') })}>
        <OffboardFirst customer={customer} onOffboard={onOffboard} />
        <Field name="confirm_name" label={t('confirmName')} hint={name}>
          <Input autoComplete="off" spellCheck={false} />
        </Field>
        <FormError />
        <DialogActions>
          <SubmitButton variant="danger">{t('action')}</SubmitButton>
        </DialogActions>
      </Form>
    </Dialog>
  );
}

function OffboardFirst({ customer, onOffboard }: Omit<DeleteDialogProps, 'onClose'>) {
  const t = useTranslations('customers.offboard.first');
  const clientId = appIdOf(customer);
  if (!clientId) return null;
  return (
    <Callout
      kind="warning"
      title={t('title')}
      actions={
        <Button size="sm" onClick={onOffboard}>
          {t('action')}
        </Button>
      }
    >
      {t('text', { clientId })}
    </Callout>
  );
}
