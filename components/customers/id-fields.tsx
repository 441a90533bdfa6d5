import { useTranslations } from 'next-intl';
import type { Customer } from '@/components/api/types';
import { readCloud } from '@/components/connection/cloud-field';
import { Field } from '@/components/ui/field';
import type { ReadField } from '@/components/ui/form';
import { Input } from '@/components/ui/input';

/** What a form for a customer that is entered by hand holds, apart from its sites. */
export const readCustomer = (text: ReadField) => ({
  name: text('name'),
  tenant_id: text('tenant_id').trim() || null,
  client_id: text('client_id').trim() || null,
  cloud: readCloud(text('cloud')),
});

export function NameField({ saved }: { saved?: string }) {
  const t = useTranslations('customers');
  return (
    <Field name="name" label={t('name')}>
      <Input autoComplete="off" defaultValue={saved} />
    </Field>
  );
}

export function IdFields({ customer }: { customer?: Customer }) {
  const t = useTranslations();
  return (
    <>
      <Field name="tenant_id" label={t('connection.tenantId')} hint={t('customers.tenantIdHint')}>
        <Input verbatim defaultValue={customer?.tenant_id ?? ''} />
      </Field>
      <Field name="client_id" label={t('connection.clientId')} hint={t('customers.clientIdHint')}>
        <Input verbatim defaultValue={customer?.client_id ?? ''} />
      </Field>
    </>
  );
}
