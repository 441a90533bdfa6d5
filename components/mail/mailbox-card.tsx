import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useApiMutation } from '@/components/api/hooks';
import { CloudField, readCloud } from '@/components/connection/cloud-field';
import { Button } from '@/components/ui/button';
import { Card, CardBody, CardFooter, CardHeader } from '@/components/ui/card';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Field } from '@/components/ui/field';
import { Form, FormError, type ReadField, SubmitButton } from '@/components/ui/form';
import { Input } from '@/components/ui/input';
import { RadioCards } from '@/components/ui/radio-cards';
import { toast } from '@/components/ui/toast';
import type { MailSettings } from './types';

const KINDS = ['certificate', 'secret'] as const;

export function MailboxCard({ saved, onSaved }: { saved: MailSettings | null; onSaved: () => void }) {
  const t = useTranslations('mail.form');
  const had = saved?.credential.kind;
  const [kind, setKind] = useState(had ?? 'certificate');
  const [secret, setSecret] = useState('');
  const save = useApiMutation('saveMailSettings', {
    onSuccess() {
      toast.success(t('saved'));
      setSecret('');
      onSaved();
    },
  });
  const submit = (text: ReadField) =>
    save.mutate({
      cloud: readCloud(text('cloud')),
      tenant_id: text('tenant_id'),
      client_id: text('client_id'),
      credential_kind: kind,
      client_secret: text('client_secret') || undefined,
      mailbox: text('mailbox'),
      sender_name: text('sender_name'),
      reply_to: text('reply_to'),
    });

  return (
    <Card>
      <CardHeader title={t('title')} description={t('description')} />
      <Form change={save} className="gap-0" onSubmit={submit}>
        <CardBody>
          <Field name="mailbox" label={t('mailbox')} hint={t('mailboxHint')}>
            <Input type="email" autoComplete="off" defaultValue={saved?.mailbox} />
          </Field>
          <div className="grid gap-4 sm:grid-cols-2">
            <Field name="sender_name" label={t('senderName')} hint={t('senderNameHint')}>
              <Input autoComplete="off" defaultValue={saved?.sender_name ?? ''} />
            </Field>
            <Field name="reply_to" label={t('replyTo')} hint={t('replyToHint')}>
              <Input type="email" autoComplete="off" defaultValue={saved?.reply_to ?? ''} />
            </Field>
          </div>
        </CardBody>
        <CardBody className="border-t">
          <CloudField saved={saved?.cloud} />
          <Field name="tenant_id" label={t('tenantId')}>
            <Input verbatim defaultValue={saved?.tenant_id} />
          </Field>
          <Field name="client_id" label={t('clientId')}>
            <Input verbatim defaultValue={saved?.client_id} />
          </Field>
          <RadioCards
            label={t('credential')}
            value={kind}
            options={KINDS.map((value) => ({ value, label: t(`kinds.${value}`), hint: t(`kindHints.${value}`) }))}
            onChange={setKind}
          />
          {kind === 'secret' && (
            <Field name="client_secret" label={t('secret')} hint={t(had === 'secret' ? 'secretKept' : 'secretNew')}>
              <Input type="password" verbatim value={secret} onChange={(event) => setSecret(event.target.value)} />
            </Field>
          )}
          {kind === 'certificate' && had !== kind && <p className="text-muted">{t('certificateOnSave')}</p>}
          <FormError />
        </CardBody>
        <CardFooter>
          {saved && <RemoveButton />}
          <SubmitButton>{t('save')}</SubmitButton>
        </CardFooter>
      </Form>
    </Card>
  );
}

function RemoveButton() {
  const t = useTranslations('mail.remove');
  const [asking, setAsking] = useState(false);
  const remove = useApiMutation('removeMailSettings', { onSuccess: () => toast.success(t('done')) });
  return (
    <>
      <Button variant="ghost" className="mr-auto" onClick={() => setAsking(true)}>
        {t('action')}
      </Button>
      {asking && (
        <ConfirmDialog
          title={t('title')}
          description={t('description')}
          confirmLabel={t('confirm')}
          change={remove}
          onConfirm={() => remove.mutate({})}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}
