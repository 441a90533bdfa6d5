'use client';

import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { callApi } from '@/components/api/client';
import { SettingsFields } from '@/components/settings/settings-fields';
import { Field } from '@/components/ui/field';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { Input } from '@/components/ui/input';
import type { OperationInput } from '@/server/api/handlers';
import { startSession } from './session';

export function SetupForm({ secret, timeZones }: { secret: string; timeZones: string[] }) {
  const t = useTranslations('auth');
  const setUp = useMutation({
    async mutationFn(input: OperationInput<'completeSetup'>) {
      await callApi('completeSetup', input);
      await startSession({ email: input.email, password: input.password }, '/');
    },
  });

  return (
    <Form
      change={{ error: setUp.error, isPending: setUp.isPending || setUp.isSuccess }}
      onSubmit={(text) =>
        setUp.mutate({
          secret,
          name: text('name'),
          email: text('email'),
          password: text('password'),
          provider_name: text('provider_name'),
          time_zone: text('time_zone'),
        })
      }
    >
      <Field name="name" label={t('setup.name')}>
        <Input autoComplete="name" autoFocus />
      </Field>
      <Field name="email" label={t('email')}>
        <Input type="email" autoComplete="username" />
      </Field>
      <Field name="password" label={t('password')} hint={t('setup.passwordHint')}>
        <Input type="password" autoComplete="new-password" />
      </Field>
      <hr className="-mx-6 my-1" />
      <SettingsFields timeZones={timeZones} />
      <FormError />
      <SubmitButton className="mt-1 h-9">{t('setup.submit')}</SubmitButton>
    </Form>
  );
}
