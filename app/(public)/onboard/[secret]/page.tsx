import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import { cache } from 'react';
import { wrongLink } from '@/components/auth/wrong-link';
import { InvitationPage } from '@/components/invitation/invitation-page';
import { database } from '@/server/database';
import { AppError } from '@/server/errors';
import { currentInstallation } from '@/server/i18n/current-installation';
import { getInvitation } from '@/server/onboarding/public/get-invitation';

interface Props {
  params: Promise<{ secret: string }>;
}

const invitationAt = cache((secret: string) =>
  getInvitation({ db: database() }, { secret }).catch((error) => {
    if (error instanceof AppError && (error.code === 'not_found' || error.code === 'invalid')) return wrongLink(secret);
    throw error;
  }),
);

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { purpose, name } = await invitationAt((await params).secret);
  const t = await getTranslations('invitation');
  // The address is the secret.
  return { title: t(`${purpose}.title`, { name }), robots: { index: false, follow: false }, referrer: 'same-origin' };
}

export default async function Page({ params }: Props) {
  const { secret } = await params;
  const [invitation, { demo }] = await Promise.all([invitationAt(secret), currentInstallation()]);
  return <InvitationPage secret={secret} initial={invitation} demo={demo} />;
}
