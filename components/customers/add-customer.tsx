import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { callApi } from '@/components/api/client';
import { useChange } from '@/components/api/hooks';
import { useHasRole } from '@/components/auth/viewer';
import { CloudField } from '@/components/connection/cloud-field';
import { CoverageFields, useCoverage } from '@/components/connection/coverage-fields';
import { LinkRecipientsField } from '@/components/notices/mail-options';
import { ExpiryField, TakeAccessField, TenantField, useCreateLink } from '@/components/onboarding/link-fields';
import { useShowLink } from '@/components/onboarding/new-link';
import { Button } from '@/components/ui/button';
import { Dialog, DialogActions } from '@/components/ui/dialog';
import { Form, FormError, type ReadField, SubmitButton } from '@/components/ui/form';
import { IdFields, NameField, readCustomer } from './id-fields';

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
  const [way, setWay] = useState<'link' | 'byHand'>('link');
  const createLink = useCreateLink();
  const sendCoverage = useCoverage();
  const changes = {
    link: useChange((text: ReadField) => createLink({ name: text('name') }, text), {
      goTo: (link) => `/customers/${link.tenant_profile_id}/settings`,
      onSuccess: useShowLink(onClose),
    }),
    byHand: useChange(
      (text: ReadField) =>
        sendCoverage(text, (selected_sites) => callApi('createTenant', { ...readCustomer(text), selected_sites })),
      { goTo: ({ id }) => `/customers/${id}/settings` },
    ),
  };
  const change = changes[way];
  const otherWay = way === 'link' ? 'byHand' : 'link';

  return (
    <Dialog wide title={t('title')} description={t(`${way}.description`)} onClose={onClose}>
      <Form change={change} onSubmit={change.mutate}>
        <div className="grid gap-4 sm:grid-cols-[1fr_9rem]">
          <NameField />
          <CloudField />
        </div>
        {way === 'link' ? <TenantField /> : <IdFields />}
        <CoverageFields>{way === 'link' && <TakeAccessField />}</CoverageFields>
        {way === 'link' && <ExpiryField />}
        {way === 'link' && <LinkRecipientsField />}
        <FormError />
        <DialogActions
          aside={
            <button
              type="button"
              className="link"
              disabled={change.isPending}
              onClick={() => {
                change.reset();
                setWay(otherWay);
              }}
            >
              {t(`${otherWay}.choose`)}
            </button>
          }
        >
          <SubmitButton>{t(`${way}.submit`)}</SubmitButton>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
