import { requireViewer } from '@/components/auth/require-viewer';
import { OnboardingPage } from '@/components/onboarding/onboarding-page';
import { titled } from '@/components/shell/titled';
import { sessionActor } from '@/server/auth/session';
import { database } from '@/server/database';
import { getOnboardingStatus } from '@/server/onboarding/get-onboarding-status';

export const generateMetadata = titled('onboarding.title');

export default async function Page() {
  await requireViewer('admin');
  return <OnboardingPage status={await getOnboardingStatus({ db: database(), actor: await sessionActor() }, {})} />;
}
