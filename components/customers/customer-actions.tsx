import { Pencil, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useApiMutation } from '@/components/api/hooks';
import type { Customer } from '@/components/api/types';
import { useHasRole } from '@/components/auth/viewer';
import { canConnect } from '@/components/connection/connection-state';
import { NewScanButton } from '@/components/scans/new-scan-button';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { MenuItem, MoreMenu } from '@/components/ui/menu';
import { toast } from '@/components/ui/toast';
import { EditCustomerDialog } from './customer-dialog';

export function CustomerActions({ customer }: { customer: Customer }) {
  const t = useTranslations('customers');
  const isAdmin = useHasRole('admin');
  const [dialog, setDialog] = useState<'edit' | 'delete' | null>(null);
  const close = () => setDialog(null);
  return (
    <>
      {isAdmin && (
        <Button icon={Pencil} onClick={() => setDialog('edit')}>
          {t('edit.action')}
        </Button>
      )}
      {canConnect(customer) && <NewScanButton customerId={customer.id} />}
      {isAdmin && (
        <MoreMenu>
          <MenuItem danger icon={Trash2} onSelect={() => setDialog('delete')}>
            {t('delete.action')}
          </MenuItem>
        </MoreMenu>
      )}
      {dialog === 'edit' && <EditCustomerDialog customer={customer} onClose={close} />}
      {dialog === 'delete' && <DeleteCustomerDialog customer={customer} onClose={close} />}
    </>
  );
}

function DeleteCustomerDialog({ customer: { id, name }, onClose }: { customer: Customer; onClose: () => void }) {
  const t = useTranslations('customers.delete');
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
    />
  );
}
