'use client';

import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { ApiError } from '@/components/api/api-error';
import { Field } from '@/components/ui/field';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { Input } from '@/components/ui/input';
import { startSession } from './session';

export function SignInForm({ destination }: { destination: string }) {
  const t = useTranslations('auth');
  const signIn = useMutation({
    async mutationFn({ email, password }: { email: string; password: string }) {
      if (!(await startSession(email, password, destination))) throw new ApiError('invalid', t('signIn.refused'));
    },
  });

  return (
    <Form
      change={{ error: signIn.error, isPending: signIn.isPending || signIn.isSuccess }}
      onSubmit={(text) => signIn.mutate({ email: text('email'), password: text('password') })}
    >
      <Field name="email" label={t('email')}>
        <Input type="email" autoComplete="username" autoFocus className="h-9" />
      </Field>
      <Field name="password" label={t('password')}>
        <Input type="password" autoComplete="current-password" className="h-9" />
      </Field>
      <FormError />
      <SubmitButton className="mt-1 h-9">{t('signIn.submit')}</SubmitButton>
    </Form>
  );
}
