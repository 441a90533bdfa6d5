import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ComponentProps, ReactNode } from 'react';
import { useApiQuery } from '@/components/api/hooks';
import { useErrorText } from '@/components/api/use-error-text';
import { Checkbox } from '@/components/ui/checkbox';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { Skeleton } from '@/components/ui/skeleton';

/** Shows what needs mail once that is set up, and until then where to do so. */
export function WithMail({ hint, children }: { hint: 'forLinks' | 'forAlerts'; children: ReactNode }) {
  const t = useTranslations('linkMail.setUp');
  const errorText = useErrorText();
  const { data, error } = useApiQuery('getMailStatus', {});
  if (data?.set_up) return children;
  if (!data) return error ? <p className="text-red text-xs">{errorText(error)}</p> : <Skeleton className="h-9" />;
  const link = (text: ReactNode) => (
    <Link href="/settings/mail" className="link">
      {text}
    </Link>
  );
  return <p className="text-muted text-xs">{t.rich(hint, { link })}</p>;
}

/** For a link that goes to a user's own address. */
export function SendMailField({ email }: { email?: string }) {
  const t = useTranslations('linkMail');
  return (
    <WithMail hint="forLinks">
      <Checkbox
        name="send_mail"
        defaultChecked
        label={t('send')}
        hint={email ? t('sendTo', { email }) : t('sendHint')}
      />
    </WithMail>
  );
}

/** For a link that goes to a customer's administrators. */
export function LinkRecipientsField(input: ComponentProps<'input'>) {
  const t = useTranslations('linkMail');
  return (
    <WithMail hint="forLinks">
      <Field name="recipients" label={t('recipients')} hint={t('recipientsHint')}>
        <Input inputMode="email" autoComplete="off" autoCapitalize="off" spellCheck={false} {...input} />
      </Field>
    </WithMail>
  );
}
