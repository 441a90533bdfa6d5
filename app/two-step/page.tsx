import { redirect } from 'next/navigation';
import { getTranslations } from 'next-intl/server';
import { ForcedEnrolment } from '@/components/account/forced-enrolment';
import { AuthPanel } from '@/components/auth/auth-panel';
import { titled } from '@/components/shell/titled';
import { currentViewer } from '@/server/auth/session';
import { currentInstallation } from '@/server/i18n/current-installation';

export const generateMetadata = titled('auth.enrol.title');

export default async function Page() {
  if (!(await currentViewer())?.mustEnrol) redirect('/');
  const t = await getTranslations('auth.enrol');
  const { provider_name: provider } = await currentInstallation();
  return (
    <AuthPanel title={t('title')} description={t('description', { provider })}>
      <ForcedEnrolment />
    </AuthPanel>
  );
}
