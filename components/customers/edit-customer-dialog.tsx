import { useTranslations } from 'next-intl';
import { callApi } from '@/components/api/client';
import { useChange } from '@/components/api/hooks';
import type { Customer } from '@/components/api/types';
import { CloudField } from '@/components/connection/cloud-field';
import { CoverageFields, useCoverage } from '@/components/connection/coverage-fields';
import { Dialog, DialogActions } from '@/components/ui/dialog';
import { Form, FormError, type ReadField, SubmitButton } from '@/components/ui/form';
import { toast } from '@/components/ui/toast';
import { IdFields, NameField, readCustomer } from './id-fields';

export function EditCustomerDialog({ customer, onClose }: { customer: Customer; onClose: () => void }) {
  const t = useTranslations('customers.edit');
  const sendCoverage = useCoverage();

  function save(text: ReadField) {
    const fields = readCustomer(text);
    // A tenant id can be corrected but not removed. Sent empty, it is refused instead of silently kept.
    const tenant_id = fields.tenant_id ?? (customer.tenant_id ? '' : undefined);
    return sendCoverage(text, (selected_sites) =>
      callApi('updateTenant', { ...fields, id: customer.id, tenant_id, selected_sites }),
    );
  }
  const update = useChange(save, {
    onSuccess() {
      toast.success(t('saved'));
      onClose();
    },
  });

  return (
    <Dialog wide title={t('title')} description={t('description')} onClose={onClose}>
      <Form change={update} onSubmit={update.mutate}>
        <div className="grid gap-4 sm:grid-cols-[1fr_9rem]">
          <NameField saved={customer.name} />
          <CloudField saved={customer.cloud} />
        </div>
        <IdFields customer={customer} />
        <CoverageFields saved={customer.selected_sites} />
        <FormError />
        <DialogActions>
          <SubmitButton>{t('save')}</SubmitButton>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
