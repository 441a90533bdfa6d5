import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { callApi } from '@/components/api/client';
import { readCloud } from '@/components/connection/cloud-field';
import { useCoverage } from '@/components/connection/coverage-fields';
import { Checkbox } from '@/components/ui/checkbox';
import { Field } from '@/components/ui/field';
import type { ReadField } from '@/components/ui/form';
import { Input, Select } from '@/components/ui/input';

const EXPIRY_DAYS = [1, 7, 14, 30, 90];
const USUAL_EXPIRY_DAYS = 14;

/** Makes the link that a form with these fields describes. */
export function useCreateLink() {
  const sendCoverage = useCoverage();
  return (customer: { name: string } | { tenant_profile_id: string }, text: ReadField) =>
    sendCoverage(text, (selected_sites) =>
      callApi('createLink', {
        ...customer,
        tenant_id: text('tenant_id').trim() || undefined,
        domain: text('domain') || undefined,
        cloud: readCloud(text('cloud')),
        selected_sites,
        take_access: selected_sites !== null && Boolean(text('take_access')),
        expires_in_days: Number(text('expires_in_days')),
        recipients: text('recipients'),
      }),
    );
}

/** One box for two of the API's fields. It goes by the name of the one that its text looks like. */
export function TenantField() {
  const t = useTranslations('onboarding.fields');
  const [text, setText] = useState('');
  return (
    <Field name={/^[\s\da-f-]*$/i.test(text) ? 'tenant_id' : 'domain'} label={t('tenant')} hint={t('tenantHint')}>
      <Input verbatim value={text} onChange={(event) => setText(event.target.value)} />
    </Field>
  );
}

export function TakeAccessField({ saved }: { saved?: boolean }) {
  const t = useTranslations('onboarding.fields');
  return <Checkbox name="take_access" defaultChecked={saved} label={t('takeAccess')} hint={t('takeAccessHint')} />;
}

export function ExpiryField() {
  const t = useTranslations('onboarding.fields');
  return (
    <Field name="expires_in_days" label={t('expiry')}>
      <Select defaultValue={USUAL_EXPIRY_DAYS} className="sm:w-44">
        {EXPIRY_DAYS.map((days) => (
          <option key={days} value={days}>
            {t('days', { days })}
          </option>
        ))}
      </Select>
    </Field>
  );
}
