'use client';

import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { callApi } from '@/components/api/client';
import { Callout } from '@/components/ui/callout';
import { Field } from '@/components/ui/field';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { Input } from '@/components/ui/input';

export function ForgotPasswordForm() {
  const t = useTranslations('auth');
  const request = useMutation({ mutationFn: (email: string) => callApi('requestPasswordReset', { email }) });
  return (
    <Form change={request} onSubmit={(text) => request.mutate(text('email'))}>
      <Field name="email" label={t('email')} hint={t('forgot.hint')}>
        <Input type="email" autoComplete="username" autoFocus className="h-9" />
      </Field>
      <FormError />
      {request.isSuccess && (
        <Callout kind="success" role="status" title={t('forgot.asked')}>
          {t('forgot.askedHint', { email: request.variables.trim() })}
        </Callout>
      )}
      <SubmitButton className="mt-1 h-9">{t('forgot.submit')}</SubmitButton>
    </Form>
  );
}
