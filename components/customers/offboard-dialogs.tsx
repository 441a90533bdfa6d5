import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useApiMutation } from '@/components/api/hooks';
import type { Customer } from '@/components/api/types';
import { LinkRecipientsField } from '@/components/notices/mail-options';
import { isLive } from '@/components/onboarding/link-state';
import { useShowLink } from '@/components/onboarding/new-link';
import { useLatestLink } from '@/components/onboarding/use-latest-link';
import { Callout } from '@/components/ui/callout';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Detail, Details } from '@/components/ui/details';
import { toast } from '@/components/ui/toast';

export interface CustomerDialogProps {
  customer: Customer;
  onClose: () => void;
}

interface OffboardDialogProps extends CustomerDialogProps {
  clientId: string;
  onForgetOnly: () => void;
}

export function OffboardDialog({ customer, clientId, onForgetOnly, onClose }: OffboardDialogProps) {
  const t = useTranslations();
  const create = useApiMutation('createOffboardingLink', { onSuccess: useShowLink(onClose) });
  const latest = useLatestLink(customer.id);
  const [recipients, setRecipients] = useState('');
  const helperId = customer.take_access_app?.client_id;
  return (
    <ConfirmDialog
      wide
      title={t('customers.offboard.title', { name: customer.name })}
      description={t('customers.offboard.description')}
      confirmLabel={t('customers.offboard.confirm')}
      change={create}
      onConfirm={() => create.mutate({ id: customer.id, client_id: clientId, recipients })}
      onClose={onClose}
      aside={
        <button type="button" className="link" onClick={onForgetOnly}>
          {t('customers.forget.action')}
        </button>
      }
    >
      <Details>
        <Detail label={t('connection.clientId')}>
          <code className="text-xs">{clientId}</code>
        </Detail>
        {helperId && (
          <Detail label={t('connection.takeAccess.title')}>
            <code className="text-xs">{helperId}</code>
          </Detail>
        )}
      </Details>
      <LinkRecipientsField value={recipients} onChange={(event) => setRecipients(event.target.value)} />
      {latest && isLive(latest) && !create.isPending && (
        <Callout kind="warning">{t('onboarding.send.replaces')}</Callout>
      )}
    </ConfirmDialog>
  );
}

export function ForgetCredentialsDialog({ customer: { id, name }, onClose }: CustomerDialogProps) {
  const t = useTranslations('customers.forget');
  const forget = useApiMutation('disconnectTenant', {
    onSuccess() {
      toast.success(t('done'));
      onClose();
    },
  });
  return (
    <ConfirmDialog
      title={t('title', { name })}
      description={t('description')}
      confirmLabel={t('confirm')}
      change={forget}
      onConfirm={() => forget.mutate({ id })}
      onClose={onClose}
    />
  );
}
