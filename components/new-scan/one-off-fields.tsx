import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { CloudField, readCloud } from '@/components/connection/cloud-field';
import { Callout } from '@/components/ui/callout';
import { Field } from '@/components/ui/field';
import { Input, Select, Textarea } from '@/components/ui/input';

const MAX_PEM_BYTES = 32_000;

/** What the fields below hold, less those of the kind of credential that was not chosen. */
export const readOneOffCredentials = (text: (name: string) => string) => ({
  tenant_id: text('credentials.tenant_id'),
  client_id: text('credentials.client_id'),
  cloud: readCloud(text('credentials.cloud')),
  ...(text('credential_kind') === 'secret'
    ? { client_secret: text('credentials.client_secret') }
    : { certificate_pem: text('credentials.certificate_pem'), private_key_pem: text('credentials.private_key_pem') }),
});

export function OneOffFields() {
  const t = useTranslations();
  const [kind, setKind] = useState('certificate');
  return (
    <>
      <div className="grid gap-4 sm:grid-cols-2">
        <Field name="credentials.tenant_id" label={t('connection.tenantId')}>
          <Input verbatim />
        </Field>
        <Field name="credentials.client_id" label={t('connection.clientId')}>
          <Input verbatim />
        </Field>
        <CloudField name="credentials.cloud" />
        <Field name="credential_kind" label={t('connection.credential.title')}>
          <Select value={kind} onChange={(event) => setKind(event.target.value)}>
            <option value="certificate">{t('connection.credential.kinds.certificate')}</option>
            <option value="secret">{t('connection.credential.kinds.secret')}</option>
          </Select>
        </Field>
      </div>
      <div hidden={kind !== 'certificate'} className="grid gap-4 sm:grid-cols-2">
        <PemField
          name="credentials.certificate_pem"
          label={t('newScan.oneOff.certificate')}
          firstLine="-----BEGIN CERTIFICATE-----"
        />
        <PemField
          name="credentials.private_key_pem"
          label={t('newScan.oneOff.privateKey')}
          firstLine="-----BEGIN PRIVATE KEY-----"
        />
      </div>
      <div hidden={kind !== 'secret'} className="flex flex-col gap-4">
        <Field
          name="credentials.client_secret"
          label={t('connection.credential.kinds.secret')}
          hint={t('connection.credential.secret.hint')}
        >
          <Input type="password" verbatim />
        </Field>
        <Callout kind="warning">{t('connection.credential.secretWarning')}</Callout>
      </div>
    </>
  );
}

function PemField({ name, label, firstLine }: { name: string; label: string; firstLine: string }) {
  const t = useTranslations('newScan.oneOff');
  const [text, setText] = useState('');
  const [problem, setProblem] = useState<string>();

  function enter(pem: string) {
    setText(pem);
    setProblem(undefined);
  }

  async function load(file: File) {
    const content = file.size <= MAX_PEM_BYTES ? await file.text() : '';
    if (content.includes('-----BEGIN')) enter(content);
    else setProblem(t('notPem', { file: file.name }));
  }

  const chooser = (
    <label className="link relative cursor-pointer text-xs outline-accent has-focus-visible:outline-2">
      {t('fromFile')}
      <input
        type="file"
        aria-label={t('fromFileFor', { label })}
        className="sr-only"
        onChange={({ target }) => {
          if (target.files?.[0]) load(target.files[0]).catch(() => setProblem(t('unreadable')));
          target.value = '';
        }}
      />
    </label>
  );
  return (
    <Field name={name} label={label} action={chooser} error={problem}>
      <Textarea
        verbatim
        rows={5}
        placeholder={firstLine}
        value={text}
        onChange={(event) => enter(event.target.value)}
      />
    </Field>
  );
}
