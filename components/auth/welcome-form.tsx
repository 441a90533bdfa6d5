'use client';

import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { callApi } from '@/components/api/client';
import { Field } from '@/components/ui/field';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { Input } from '@/components/ui/input';
import { endSession, startSession } from './session';

export function WelcomeForm({ secret, email }: { secret: string; email: string }) {
  const t = useTranslations('auth');
  const redeem = useMutation({
    async mutationFn(password: string) {
      const { has_second_factor } = await callApi('redeemUserLink', { secret, password });
      await (has_second_factor ? endSession('/sign-in?reset=done') : startSession({ email, password }, '/'));
    },
  });
  return (
    <Form
      change={{ error: redeem.error, isPending: redeem.isPending || redeem.isSuccess }}
      onSubmit={(text) => redeem.mutate(text('password'))}
    >
      <Field name="email" label={t('email')}>
        <Input type="email" autoComplete="username" readOnly value={email} className="h-9 bg-subtle" />
      </Field>
      <Field name="password" label={t('password')} hint={t('setup.passwordHint')}>
        <Input type="password" autoComplete="new-password" autoFocus className="h-9" />
      </Field>
      <FormError />
      <SubmitButton className="mt-1 h-9">{t('welcome.submit')}</SubmitButton>
    </Form>
  );
}
