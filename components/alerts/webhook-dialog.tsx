import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { CustomerChoice } from '@/components/access/access-fields';
import { callApi } from '@/components/api/client';
import { useApiQuery, useChange } from '@/components/api/hooks';
import { WithMail } from '@/components/notices/mail-options';
import { Checkbox } from '@/components/ui/checkbox';
import { Dialog, DialogActions } from '@/components/ui/dialog';
import { Field } from '@/components/ui/field';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { Input, Select, Textarea } from '@/components/ui/input';
import { RadioCards } from '@/components/ui/radio-cards';
import type { PostedFormat, WebhookFormat } from '@/server/alerts/vocabulary';
import type { OperationInput } from '@/server/api/handlers';
import { RISKS, type Risk } from '@/server/scans/vocabulary';
import { SigningSecretDialog } from './signing-secret';
import type { Webhook } from './types';

const FORMATS = ['teams', 'slack', 'mail', 'json'] as const satisfies WebhookFormat[];

interface WebhookDialogProps {
  /** Without one, the dialog adds a webhook. */
  webhook?: Webhook;
  onSaved?: (id: string) => void;
  onClose: () => void;
}

export function WebhookDialog({ webhook, onSaved, onClose }: WebhookDialogProps) {
  const t = useTranslations('alerts');
  const [format, setFormat] = useState<WebhookFormat>(webhook?.format ?? 'teams');
  const [customerIds, setCustomerIds] = useState(webhook?.tenant_profile_ids ?? null);

  function finish(id: string) {
    onClose();
    onSaved?.(id);
  }
  const save = useChange(
    (fields: OperationInput<'createWebhook'>) =>
      webhook
        ? callApi('updateWebhook', { ...fields, id: webhook.id, address: fields.address?.trim() || undefined })
        : callApi('createWebhook', fields),
    { onSuccess: ({ id, signing_secret }) => signing_secret ?? finish(id) },
  );

  const saved = save.data;
  if (saved?.signing_secret)
    return <SigningSecretDialog secret={saved.signing_secret} onClose={() => finish(saved.id)} />;
  return (
    <Dialog
      wide
      title={webhook ? t('form.edit', { name: webhook.name }) : t('form.add')}
      description={t(webhook ? 'form.editDescription' : 'form.addDescription')}
      onClose={onClose}
    >
      <Form
        change={save}
        onSubmit={(text) =>
          save.mutate({
            name: text('name'),
            ...(format === 'mail' ? { recipients: text('recipients') } : { address: text('address') }),
            format,
            min_severity: text('min_severity') as Risk,
            tenant_profile_ids: customerIds,
          })
        }
      >
        <Field name="name" label={t('webhooks.name')}>
          <Input autoComplete="off" defaultValue={webhook?.name} />
        </Field>
        <RadioCards
          label={t('webhooks.format')}
          value={format}
          options={FORMATS.map((value) => ({
            value,
            label: t(`formats.${value}`),
            hint: t(`form.formatHints.${value}`),
          }))}
          onChange={setFormat}
        />
        {format === 'mail' ? (
          <RecipientsField saved={webhook?.recipients} />
        ) : (
          <AddressField format={format} currentHost={webhook?.host} />
        )}
        <Field name="min_severity" label={t('webhooks.severity')}>
          <Select defaultValue={webhook?.min_severity ?? 'high'}>
            {RISKS.map((risk) => (
              <option key={risk} value={risk}>
                {t(`severities.${risk}`)}
              </option>
            ))}
          </Select>
        </Field>
        <Checkbox
          label={t('form.limit')}
          checked={customerIds !== null}
          onChange={(event) => setCustomerIds(event.target.checked ? [] : null)}
        />
        {customerIds && <CustomerChoice ids={customerIds} onChange={setCustomerIds} />}
        <FormError />
        <DialogActions>
          <SubmitButton>{t(webhook ? 'form.submitChange' : 'form.submitNew')}</SubmitButton>
        </DialogActions>
      </Form>
    </Dialog>
  );
}

function RecipientsField({ saved }: { saved?: string[] | null }) {
  const t = useTranslations('alerts');
  const field = (
    <Field name="recipients" label={t('webhooks.recipients')} hint={t('form.recipientsHint')}>
      <Textarea rows={2} spellCheck={false} autoCapitalize="off" defaultValue={saved?.join(', ')} />
    </Field>
  );
  return saved ? field : <WithMail hint="forAlerts">{field}</WithMail>;
}

function AddressField({ format, currentHost: host }: { format: PostedFormat; currentHost?: string | null }) {
  const t = useTranslations('alerts.form');
  const loopbackOnly = useApiQuery('getAlertStatus', {}).data?.addresses === 'loopback';
  const what = t(loopbackOnly ? 'loopbackOnly' : `addressHints.${format}`);
  return (
    <Field
      name="address"
      label={t(host ? 'newAddress' : 'address')}
      hint={`${what} ${host ? t('keepAddress', { host }) : t('addressIsSecret')}`}
    >
      <Input type="url" autoComplete="off" spellCheck={false} />
    </Field>
  );
}
