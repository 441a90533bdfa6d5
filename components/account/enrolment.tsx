import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useApiMutation } from '@/components/api/hooks';
import { Copyable } from '@/components/ui/copy-button';
import { Field } from '@/components/ui/field';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { Input } from '@/components/ui/input';
import { PasswordForm } from './password-form';
import { QrCode } from './qr-code';
import { RecoveryCodes } from './recovery-codes';

interface EnrolmentProps {
  /** Puts a step's button beside the one that gives up. */
  actions: (submit: ReactNode) => ReactNode;
  onDone: () => void;
}

/** The three steps to a second factor: the password, a first code, and the recovery codes. */
export function Enrolment({ actions, onDone }: EnrolmentProps) {
  const t = useTranslations('account.secondFactor');
  const start = useApiMutation('startEnrolment');
  const confirm = useApiMutation('confirmEnrolment');

  if (confirm.data) return <RecoveryCodes codes={confirm.data.recovery_codes} onDone={onDone} />;
  if (!start.data)
    return <PasswordForm change={start}>{actions(<SubmitButton>{t('continue')}</SubmitButton>)}</PasswordForm>;
  return (
    <Form change={confirm} onSubmit={(text) => confirm.mutate({ code: text('code') })}>
      <p>{t('scan')}</p>
      <QrCode text={start.data.uri} label={t('qrCode')} />
      <div>
        <p className="text-muted">{t('byHand')}</p>
        <Copyable value={start.data.secret} label={t('key')} />
      </div>
      <Field name="code" label={t('code')} hint={t('codeHint')}>
        <Input verbatim inputMode="numeric" autoComplete="one-time-code" autoFocus />
      </Field>
      <FormError />
      {actions(<SubmitButton>{t('turnOn')}</SubmitButton>)}
    </Form>
  );
}
