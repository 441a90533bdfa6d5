import { useTranslations } from 'next-intl';
import type { ComponentProps } from 'react';
import { Button } from '@/components/ui/button';

interface EntraFormProps extends ComponentProps<'form'> {
  destination: string;
  /** Of the link whose user the Microsoft account is to be tied to. */
  secret?: string;
}

/** A plain form, since the answer is a redirect that the browser itself must follow. */
export function EntraForm({ destination, secret, children, ...props }: EntraFormProps) {
  return (
    <form method="post" action="/api/auth/microsoft" {...props}>
      <input type="hidden" name="next" value={destination} />
      {secret && <input type="hidden" name="secret" value={secret} />}
      {children}
    </form>
  );
}

/** The other way in, below a password form. */
export function EntraButton(props: Pick<EntraFormProps, 'destination' | 'secret'>) {
  const t = useTranslations('auth.entra');
  return (
    <EntraForm {...props} className="flex flex-col gap-4">
      <p className="flex items-center gap-3 text-muted text-xs before:flex-1 before:border-t after:flex-1 after:border-t">
        {t('or')}
      </p>
      <Button type="submit" className="h-9">
        {t('continue')}
      </Button>
    </EntraForm>
  );
}
