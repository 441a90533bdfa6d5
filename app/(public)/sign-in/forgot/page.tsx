import Link from 'next/link';
import { getTranslations } from 'next-intl/server';
import { AuthPanel } from '@/components/auth/auth-panel';
import { ForgotPasswordForm } from '@/components/auth/forgot-password-form';
import { titled } from '@/components/shell/titled';
import { Callout } from '@/components/ui/callout';
import { database } from '@/server/database';
import { currentInstallation } from '@/server/i18n/current-installation';
import { isMailSetUp } from '@/server/mail/queue-mail';

export const generateMetadata = titled('auth.forgot.title');

export default async function Page() {
  const t = await getTranslations('auth.forgot');
  const { provider_name } = await currentInstallation();
  return (
    <AuthPanel title={t('title')} description={provider_name}>
      {(await isMailSetUp(database())) ? <ForgotPasswordForm /> : <Callout kind="info">{t('noMail')}</Callout>}
      <Link href="/sign-in" className="link self-center">
        {t('back')}
      </Link>
    </AuthPanel>
  );
}
