'use client';

import { Play } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useQueryState } from 'nuqs';
import { type ReactNode, useState } from 'react';
import { useViewer } from '@/components/auth/viewer';
import { SelectedSitesNotice } from '@/components/connection/selected-sites';
import { useCustomer } from '@/components/customers/queries';
import { Card, CardBody, CardHeader } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/checkbox';
import { Field } from '@/components/ui/field';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { Textarea } from '@/components/ui/input';
import { PageHeader } from '@/components/ui/page-header';
import { RadioCards } from '@/components/ui/radio-cards';
import { CustomerField } from './customer-field';
import { OneOffFields, readOneOffCredentials } from './one-off-fields';
import { SiteListField } from './site-list-field';
import { useSiteList } from './use-site-list';
import { useStartScan } from './use-start-scan';

const ACCESS_CHOICES = ['customer', 'oneOff'] as const;
const MODES = ['incremental', 'full'] as const;
const SCOPES = ['tenant', 'addresses', 'file'] as const;

export function NewScanPage() {
  const t = useTranslations('newScan');
  const tScans = useTranslations('scans');
  const { limited } = useViewer();
  const [customerId, setCustomerId] = useQueryState('tenant_profile_id');
  const [access, setAccess] = useState<(typeof ACCESS_CHOICES)[number]>('customer');
  const [scope, setScope] = useState<(typeof SCOPES)[number]>('tenant');
  const chosen = useCustomer(customerId).data;
  const customer = access === 'customer' ? chosen : undefined;
  const [mode, setMode] = useState<(typeof MODES)[number]>('incremental');
  // A rescan builds on an earlier scan.
  const canRescan = Boolean(customer?.latest_scan);
  const selectedSites = customer?.selected_sites;
  const list = useSiteList();
  const start = useStartScan();

  /** A refusal was about the earlier choice. */
  const afresh =
    <Value,>(choose: (value: Value) => unknown) =>
    (value: Value) => {
      start.reset();
      choose(value);
    };

  const submit = (text: (name: string) => string) =>
    start.mutate({
      tenant: access === 'customer' ? { tenant_profile_id: customerId } : { credentials: readOneOffCredentials(text) },
      sites: { scope, text: text('site_urls'), list },
      mode: canRescan ? mode : 'full',
      skipDefaultSites: Boolean(text('skip_default_sites')),
    });

  return (
    <div className="mx-auto flex w-full max-w-3xl flex-col gap-6">
      <PageHeader
        trail={[{ label: tScans('title'), href: '/scans' }]}
        title={t('title')}
        description={t(selectedSites && customer.take_access_app ? 'descriptionWithTakeAccess' : 'description')}
      />
      <Form change={start} onSubmit={submit}>
        <Card>
          <CardHeader title={t('access.title')} />
          <CardBody>
            {!limited && (
              <RadioCards
                label={t('access.title')}
                value={access}
                onChange={afresh(setAccess)}
                options={ACCESS_CHOICES.map((value) => ({
                  value,
                  label: t(`access.${value}.label`),
                  hint: t(`access.${value}.hint`),
                }))}
              />
            )}
            <Choice shown={access === 'customer'}>
              <CustomerField id={customerId} onChange={afresh(setCustomerId)} />
            </Choice>
            <Choice shown={access === 'oneOff'}>
              <OneOffFields />
            </Choice>
          </CardBody>
        </Card>
        <Card>
          <CardHeader title={t('scope.title')} />
          <CardBody>
            <RadioCards
              label={t('scope.title')}
              value={scope}
              onChange={afresh(setScope)}
              options={SCOPES.map((value) => {
                const words = value === 'tenant' && selectedSites ? 'selected' : value;
                return { value, label: t(`scope.${words}.label`), hint: t(`scope.${words}.hint`) };
              })}
            />
            {selectedSites && <SelectedSitesNotice sites={selectedSites} />}
            <Choice shown={scope === 'addresses'}>
              <Field name="site_urls" label={t('addresses.label')} hint={t('addresses.hint')}>
                <Textarea verbatim rows={6} placeholder={t('addresses.example')} />
              </Field>
            </Choice>
            <Choice shown={scope === 'file'}>
              <SiteListField list={{ ...list, choose: afresh(list.choose) }} />
            </Choice>
            <Choice shown={!selectedSites}>
              <Checkbox name="skip_default_sites" defaultChecked label={t('skipDefault')} hint={t('skipDefaultHint')} />
            </Choice>
          </CardBody>
        </Card>
        {canRescan && (
          <Card>
            <CardHeader title={t('mode.title')} />
            <CardBody>
              <RadioCards
                label={t('mode.title')}
                value={mode}
                onChange={setMode}
                options={MODES.map((value) => ({ value, label: tScans(`modes.${value}`), hint: t(`mode.${value}`) }))}
              />
            </CardBody>
          </Card>
        )}
        <FormError />
        <SubmitButton icon={Play} className="h-9 sm:self-end">
          {t('submit')}
        </SubmitButton>
      </Form>
    </div>
  );
}

/** Hidden rather than removed, so that looking at another choice loses nothing that was typed. */
function Choice({ shown, children }: { shown: boolean; children: ReactNode }) {
  return (
    <div hidden={!shown} className="flex flex-col gap-4">
      {children}
    </div>
  );
}
