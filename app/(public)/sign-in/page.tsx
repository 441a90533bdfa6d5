import { redirect } from 'next/navigation';
import { getTranslations } from 'next-intl/server';
import { AuthPanel } from '@/components/auth/auth-panel';
import { SignInForm } from '@/components/auth/sign-in-form';
import { pathAfterSignIn } from '@/components/auth/sign-in-path';
import { titled } from '@/components/shell/titled';
import { Callout } from '@/components/ui/callout';
import { currentViewer } from '@/server/auth/session';
import { currentInstallation } from '@/server/i18n/current-installation';

export const generateMetadata = titled('auth.signIn.title');

export default async function Page({ searchParams }: { searchParams: Promise<{ next?: unknown }> }) {
  const destination = pathAfterSignIn((await searchParams).next);
  if (await currentViewer()) redirect(destination);
  const t = await getTranslations('auth.signIn');
  const { provider_name, demo, needs_setup } = await currentInstallation();
  return (
    <AuthPanel
      title={t('heading')}
      description={needs_setup ? undefined : provider_name}
      footnote={demo ? t('demo') : undefined}
    >
      {needs_setup ? (
        <Callout kind="info" title={t('needsSetup')}>
          {t('needsSetupHint')}
        </Callout>
      ) : (
        <SignInForm destination={destination} />
      )}
    </AuthPanel>
  );
}
