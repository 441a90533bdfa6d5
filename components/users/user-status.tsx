import { Ban, CircleCheck, Clock, TriangleAlert } from 'lucide-react';
import { useNow, useTranslations } from 'next-intl';
import type { User } from '@/components/api/types';
import { Status, type StatusLook } from '@/components/ui/status';

const LOOKS = {
  active: { icon: CircleCheck, tone: 'green' },
  invited: { icon: Clock, tone: 'blue' },
  lapsed: { icon: TriangleAlert, tone: 'amber' },
  disabled: { icon: Ban, tone: 'neutral' },
} satisfies Record<string, StatusLook>;

/** When the user's invitation or reset link stops working, if it still works. */
export function useOpenLink({ link_expires_at }: User) {
  const now = useNow();
  return link_expires_at && new Date(link_expires_at) > now ? link_expires_at : null;
}

export function UserStatus({ user }: { user: User }) {
  const t = useTranslations('users.states');
  const openLink = useOpenLink(user);
  const state = user.state === 'invited' && !openLink ? 'lapsed' : user.state;
  return <Status {...LOOKS[state]}>{t(state)}</Status>;
}

export function SignInMethods({ user }: { user: User }) {
  const t = useTranslations('users.methods');
  const methods = [
    user.has_password && t(user.has_second_factor ? 'twoStep' : 'password'),
    user.has_entra && t('entra'),
  ];
  return methods.filter(Boolean).join(', ') || <span className="text-muted">{t('none')}</span>;
}
