import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useApiMutation } from '@/components/api/hooks';
import type { Customer } from '@/components/api/types';
import { useHasRole } from '@/components/auth/viewer';
import { Button } from '@/components/ui/button';
import { Dialog, DialogActions } from '@/components/ui/dialog';
import { Field } from '@/components/ui/field';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { Input } from '@/components/ui/input';
import { toast } from '@/components/ui/toast';

export function AddCustomerButton() {
  const t = useTranslations('customers.add');
  const [open, setOpen] = useState(false);
  if (!useHasRole('admin')) return null;
  return (
    <>
      <Button variant="primary" icon={Plus} onClick={() => setOpen(true)}>
        {t('action')}
      </Button>
      {open && <AddCustomerDialog onClose={() => setOpen(false)} />}
    </>
  );
}

function AddCustomerDialog({ onClose }: { onClose: () => void }) {
  const t = useTranslations('customers.add');
  const create = useApiMutation('createTenant', { goTo: ({ id }) => `/customers/${id}` });
  return (
    <Dialog title={t('title')} description={t('description')} onClose={onClose}>
      <Form change={create} onSubmit={(text) => create.mutate(readFields(text))}>
        <CustomerFields submitLabel={t('action')} />
      </Form>
    </Dialog>
  );
}

export function EditCustomerDialog({ customer, onClose }: { customer: Customer; onClose: () => void }) {
  const t = useTranslations('customers.edit');
  const update = useApiMutation('updateTenant', {
    onSuccess() {
      toast.success(t('saved'));
      onClose();
    },
  });
  // A tenant id can be corrected but not removed. Sent empty, it is refused instead of silently kept.
  const emptiedTenantId = customer.tenant_id ? '' : undefined;
  return (
    <Dialog title={t('title')} description={t('description')} onClose={onClose}>
      <Form
        change={update}
        onSubmit={(text) => {
          const fields = readFields(text);
          update.mutate({ ...fields, id: customer.id, tenant_id: fields.tenant_id ?? emptiedTenantId });
        }}
      >
        <CustomerFields customer={customer} submitLabel={t('save')} />
      </Form>
    </Dialog>
  );
}

const readFields = (text: (name: string) => string) => ({
  name: text('name'),
  tenant_id: text('tenant_id').trim() || null,
  client_id: text('client_id').trim() || null,
});

function CustomerFields({ customer, submitLabel }: { customer?: Customer; submitLabel: string }) {
  const t = useTranslations();
  return (
    <>
      <Field name="name" label={t('customers.name')}>
        <Input autoComplete="off" defaultValue={customer?.name} />
      </Field>
      <Field name="tenant_id" label={t('connection.tenantId')} hint={t('customers.tenantIdHint')}>
        <Input verbatim defaultValue={customer?.tenant_id ?? ''} />
      </Field>
      <Field name="client_id" label={t('connection.clientId')} hint={t('customers.clientIdHint')}>
        <Input verbatim defaultValue={customer?.client_id ?? ''} />
      </Field>
      <FormError />
      <DialogActions>
        <SubmitButton>{submitLabel}</SubmitButton>
      </DialogActions>
    </>
  );
}
