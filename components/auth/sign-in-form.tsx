'use client';

import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { ApiError } from '@/components/api/api-error';
import { Button } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { Input } from '@/components/ui/input';
import { type SignInAttempt, startSession } from './session';

export function SignInForm({ destination }: { destination: string }) {
  const t = useTranslations('auth');
  const [asksCode, setAsksCode] = useState(false);
  const signIn = useMutation({
    async mutationFn(attempt: SignInAttempt) {
      try {
        await startSession(attempt, destination);
        return 'leaving';
      } catch (error) {
        // Being asked for a code is the next step, and no mistake.
        if (asksCode || !(error instanceof ApiError && error.fields.code)) throw error;
        setAsksCode(true);
        return 'asked';
      }
    },
  });

  return (
    <Form
      change={{ error: signIn.error, isPending: signIn.isPending || signIn.data === 'leaving' }}
      onSubmit={(text) => signIn.mutate({ email: text('email'), password: text('password'), code: text('code') })}
    >
      <div hidden={asksCode} className="flex flex-col gap-4">
        <Field name="email" label={t('email')}>
          <Input type="email" autoComplete="username" autoFocus className="h-9" />
        </Field>
        <Field name="password" label={t('password')}>
          <Input type="password" autoComplete="current-password" className="h-9" />
        </Field>
      </div>
      {asksCode && (
        <Field name="code" label={t('signIn.code')} hint={t('signIn.codeHint')}>
          <Input verbatim autoComplete="one-time-code" autoFocus className="h-9 text-sm" />
        </Field>
      )}
      <FormError />
      <SubmitButton className="mt-1 h-9">{t('signIn.submit')}</SubmitButton>
      {asksCode && (
        <Button
          variant="ghost"
          onClick={() => {
            signIn.reset();
            setAsksCode(false);
          }}
        >
          {t('signIn.back')}
        </Button>
      )}
    </Form>
  );
}
