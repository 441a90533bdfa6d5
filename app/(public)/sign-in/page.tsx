import Link from 'next/link';
import { redirect } from 'next/navigation';
import { getTranslations } from 'next-intl/server';
import { AuthPanel } from '@/components/auth/auth-panel';
import { EntraButton } from '@/components/auth/entra-button';
import { EntraRefusal } from '@/components/auth/entra-refusal';
import { SignInForm } from '@/components/auth/sign-in-form';
import { pathAfterSignIn } from '@/components/auth/sign-in-path';
import { titled } from '@/components/shell/titled';
import { Callout } from '@/components/ui/callout';
import { hasEntraSignIn } from '@/server/auth/entra';
import { currentViewer } from '@/server/auth/session';
import { database } from '@/server/database';
import { currentInstallation } from '@/server/i18n/current-installation';
import { isMailSetUp } from '@/server/mail/queue-mail';

export const generateMetadata = titled('auth.signIn.title');

export default async function Page({ searchParams }: { searchParams: Promise<Record<string, unknown>> }) {
  const { next, error, reset } = await searchParams;
  const destination = pathAfterSignIn(next);
  // Someone who is signed in already was linking their Microsoft account.
  if (await currentViewer())
    redirect(error ? `/account?${new URLSearchParams({ error: String(error) })}` : destination);
  const t = await getTranslations('auth.signIn');
  const { provider_name, demo, needs_setup } = await currentInstallation();
  const hasMail = await isMailSetUp(database());
  return (
    <AuthPanel
      title={t('heading')}
      description={needs_setup ? undefined : provider_name}
      footnote={demo ? t('demo') : needs_setup || hasMail ? undefined : t('forgot')}
    >
      {needs_setup ? (
        <Callout kind="info" title={t('needsSetup')}>
          {t('needsSetupHint')}
        </Callout>
      ) : (
        <>
          <EntraRefusal error={error} />
          {reset === 'done' && <Callout kind="success">{t('afterReset')}</Callout>}
          <SignInForm destination={destination} />
          {hasEntraSignIn() && <EntraButton destination={destination} />}
          {hasMail && (
            <Link href="/sign-in/forgot" prefetch={false} className="link self-center">
              {t('forgotLink')}
            </Link>
          )}
        </>
      )}
    </AuthPanel>
  );
}
