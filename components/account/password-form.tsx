import { useTranslations } from 'next-intl';
import type { ComponentProps, ReactNode } from 'react';
import { Field } from '@/components/ui/field';
import { Form, FormError } from '@/components/ui/form';
import { Input } from '@/components/ui/input';

export function CurrentPasswordField() {
  const t = useTranslations('account.password');
  return (
    <Field name="current_password" label={t('current')}>
      <Input type="password" autoComplete="current-password" />
    </Field>
  );
}

interface PasswordFormProps {
  change: ComponentProps<typeof Form>['change'] & { mutate(input: { current_password: string }): void };
  /** The buttons. */
  children: ReactNode;
}

/** For a change that takes nothing but the person's password. */
export function PasswordForm({ change, children }: PasswordFormProps) {
  return (
    <Form change={change} onSubmit={(text) => change.mutate({ current_password: text('current_password') })}>
      <CurrentPasswordField />
      <FormError />
      {children}
    </Form>
  );
}
