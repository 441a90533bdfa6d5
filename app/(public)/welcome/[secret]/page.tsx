import { getTranslations } from 'next-intl/server';
import { AuthPanel } from '@/components/auth/auth-panel';
import { EntraButton } from '@/components/auth/entra-button';
import { WelcomeForm } from '@/components/auth/welcome-form';
import { wrongLink } from '@/components/auth/wrong-link';
import { titled } from '@/components/shell/titled';
import { hasEntraSignIn } from '@/server/auth/entra';
import { database } from '@/server/database';
import { currentInstallation } from '@/server/i18n/current-installation';
import { findUserLink } from '@/server/users/user-links';

export const generateMetadata = titled('auth.welcome.title');

export default async function Page({ params }: { params: Promise<{ secret: string }> }) {
  const { secret } = await params;
  const link = await findUserLink(database(), secret, ['invitation', 'reset']);
  if (!link) return wrongLink(secret);
  const t = await getTranslations('auth.welcome');
  const invited = link.kind === 'invitation';
  const { provider_name: provider } = await currentInstallation();
  return (
    <AuthPanel title={invited ? t('invitation', { provider }) : t('reset')} description={t('description')}>
      <WelcomeForm secret={secret} email={link.email} />
      {invited && hasEntraSignIn() && <EntraButton destination="/" secret={secret} />}
    </AuthPanel>
  );
}
