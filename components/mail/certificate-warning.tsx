import Link from 'next/link';
import { useFormatter, useNow, useTranslations } from 'next-intl';
import { useApiQuery } from '@/components/api/hooks';
import { useHasRole } from '@/components/auth/viewer';
import { expiryOf } from '@/components/connection/connection-state';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';

/** The mail certificate does not renew itself, so admins are told before scheduled reports begin to fail. */
export function MailCertificateWarning() {
  const t = useTranslations('mail.expiry');
  const formatter = useFormatter();
  const now = useNow();
  const settings = useApiQuery('getMailSettings', useHasRole('admin') ? {} : null).data?.settings;
  if (!settings?.credential.expires_at) return null;
  const expiry = expiryOf(settings.credential, now);
  if (!expiry) return null;
  return (
    <Callout
      kind={expiry === 'expired' ? 'error' : 'warning'}
      title={t(`${expiry}.title`, { date: formatter.dateTime(new Date(settings.credential.expires_at), 'date') })}
      actions={
        <Button asChild size="sm">
          <Link href="/settings/mail">{t('action')}</Link>
        </Button>
      }
    >
      {t(`${expiry}.text`)} {t(settings.pending_credential ? 'finish' : 'renew')}
    </Callout>
  );
}
