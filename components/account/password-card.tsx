import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useApiMutation } from '@/components/api/hooks';
import { Card, CardBody, CardFooter, CardHeader } from '@/components/ui/card';
import { Field } from '@/components/ui/field';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { Input } from '@/components/ui/input';
import { toast } from '@/components/ui/toast';
import { CurrentPasswordField } from './password-form';

export function PasswordCard({ email }: { email: string }) {
  const t = useTranslations('account.password');
  // As a key, it empties the fields after each change.
  const [changes, setChanges] = useState(0);
  const change = useApiMutation('changePassword', {
    onSuccess() {
      toast.success(t('changed'));
      setChanges((count) => count + 1);
    },
  });
  return (
    <Card>
      <CardHeader title={t('title')} description={t('description')} />
      <Form
        change={change}
        className="gap-0"
        onSubmit={(text) => change.mutate({ current_password: text('current_password'), password: text('password') })}
      >
        <CardBody key={changes}>
          {/* Tells a password manager whose password this is. */}
          <input hidden readOnly autoComplete="username" value={email} />
          <CurrentPasswordField />
          <Field name="password" label={t('new')} hint={t('newHint')}>
            <Input type="password" autoComplete="new-password" />
          </Field>
          <FormError />
        </CardBody>
        <CardFooter>
          <SubmitButton>{t('change')}</SubmitButton>
        </CardFooter>
      </Form>
    </Card>
  );
}
