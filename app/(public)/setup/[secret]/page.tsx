import { getTranslations } from 'next-intl/server';
import { AuthPanel } from '@/components/auth/auth-panel';
import { SetupForm } from '@/components/auth/setup-form';
import { wrongLink } from '@/components/auth/wrong-link';
import { timeZones } from '@/components/settings/time-zones';
import { titled } from '@/components/shell/titled';
import { database } from '@/server/database';
import { isSetupLinkValid } from '@/server/users/setup-link';

export const generateMetadata = titled('auth.setup.title');

export default async function Page({ params }: { params: Promise<{ secret: string }> }) {
  const { secret } = await params;
  if (!(await isSetupLinkValid(database(), secret))) return wrongLink(secret);
  const t = await getTranslations('auth.setup');
  return (
    <AuthPanel title={t('title')} description={t('description')}>
      <SetupForm secret={secret} timeZones={timeZones()} />
    </AuthPanel>
  );
}
