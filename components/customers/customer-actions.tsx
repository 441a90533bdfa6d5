import { Eraser, Pencil, Trash2, Unplug } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import type { Customer } from '@/components/api/types';
import { useHasRole } from '@/components/auth/viewer';
import { appIdOf, canConnect } from '@/components/connection/connection-state';
import { SendLinkButton } from '@/components/onboarding/send-link';
import { NewScanButton } from '@/components/scans/new-scan-button';
import { Button } from '@/components/ui/button';
import { MenuItem, MoreMenu } from '@/components/ui/menu';
import { DeleteCustomerDialog, EraseCustomerDialog } from './delete-dialogs';
import { EditCustomerDialog } from './edit-customer-dialog';
import { ForgetCredentialsDialog, OffboardDialog } from './offboard-dialogs';

export function CustomerActions({ customer }: { customer: Customer }) {
  const t = useTranslations('customers');
  const isAdmin = useHasRole('admin');
  const [dialog, setDialog] = useState<'edit' | 'offboard' | 'forget' | 'delete' | 'erase' | null>(null);
  const shared = { customer, onClose: () => setDialog(null) };
  const offboard = () => setDialog('offboard');
  const clientId = appIdOf(customer);
  return (
    <>
      {isAdmin && (
        <Button icon={Pencil} onClick={() => setDialog('edit')}>
          {t('edit.action')}
        </Button>
      )}
      <SendLinkButton customer={customer} variant={canConnect(customer) ? 'secondary' : 'primary'} />
      {canConnect(customer) && <NewScanButton customerId={customer.id} />}
      {isAdmin && (
        <MoreMenu>
          {clientId && (
            <MenuItem icon={Unplug} onSelect={offboard}>
              {t('offboard.action')}
            </MenuItem>
          )}
          <MenuItem danger icon={Trash2} onSelect={() => setDialog('delete')}>
            {t('delete.action')}
          </MenuItem>
          <MenuItem danger icon={Eraser} onSelect={() => setDialog('erase')}>
            {t('erase.action')}
          </MenuItem>
        </MoreMenu>
      )}
      {dialog === 'edit' && <EditCustomerDialog {...shared} />}
      {dialog === 'offboard' && clientId && (
        <OffboardDialog {...shared} clientId={clientId} onForgetOnly={() => setDialog('forget')} />
      )}
      {dialog === 'forget' && <ForgetCredentialsDialog {...shared} />}
      {dialog === 'delete' && <DeleteCustomerDialog {...shared} onOffboard={offboard} />}
      {dialog === 'erase' && <EraseCustomerDialog {...shared} onOffboard={offboard} />}
    </>
  );
}
