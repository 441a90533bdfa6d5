import { Link2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useChange } from '@/components/api/hooks';
import type { Customer } from '@/components/api/types';
import { useHasRole } from '@/components/auth/viewer';
import { CloudField } from '@/components/connection/cloud-field';
import { CoverageFields } from '@/components/connection/coverage-fields';
import { LinkRecipientsField } from '@/components/notices/mail-options';
import { Button, type ButtonProps } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Dialog, DialogActions } from '@/components/ui/dialog';
import { Form, FormError, type ReadField, SubmitButton } from '@/components/ui/form';
import { ExpiryField, TakeAccessField, TenantField, useCreateLink } from './link-fields';
import { isLive } from './link-state';
import { useShowLink } from './new-link';
import { useLatestLink } from './use-latest-link';

interface SendLinkProps {
  customer: Customer;
  reason?: 'any' | 'renew' | 'repair';
}

export function SendLinkButton({ customer, reason = 'any', ...button }: SendLinkProps & ButtonProps) {
  const t = useTranslations('onboarding.send');
  const [open, setOpen] = useState(false);
  if (!useHasRole('admin')) return null;
  return (
    <>
      <Button icon={Link2} onClick={() => setOpen(true)} {...button}>
        {t(`${reason}.action`)}
      </Button>
      {open && <SendLinkDialog customer={customer} reason={reason} onClose={() => setOpen(false)} />}
    </>
  );
}

function SendLinkDialog({ customer, reason, onClose }: Required<SendLinkProps> & { onClose: () => void }) {
  const t = useTranslations('onboarding.send');
  const createLink = useCreateLink();
  const create = useChange((text: ReadField) => createLink({ tenant_profile_id: customer.id }, text), {
    onSuccess: useShowLink(onClose),
  });
  const latest = useLatestLink(customer.id);
  // A link that replaces an unused one starts from what that one asked for.
  const unused = latest?.purpose === 'connect' && (isLive(latest) || latest.state === 'expired') && latest;
  const asked = unused || { ...customer, take_access: customer.take_access_app !== null };
  return (
    <Dialog wide title={t('title', { name: customer.name })} description={t(`${reason}.description`)} onClose={onClose}>
      <Form change={create} onSubmit={create.mutate}>
        {!customer.tenant_id && (
          <div className="grid gap-4 sm:grid-cols-[1fr_9rem]">
            <TenantField />
            <CloudField />
          </div>
        )}
        <CoverageFields key={latest === undefined ? 'loading' : 'loaded'} saved={asked.selected_sites}>
          <TakeAccessField saved={asked.take_access} />
        </CoverageFields>
        <ExpiryField />
        <LinkRecipientsField />
        {latest && isLive(latest) && !create.isPending && <Callout kind="warning">{t('replaces')}</Callout>}
        <FormError />
        <DialogActions>
          <SubmitButton>{t('submit')}</SubmitButton>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
