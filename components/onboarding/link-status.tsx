import { Ban, CircleCheck, Clock, LoaderCircle, Mail, TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { OnboardingLink } from '@/components/api/types';
import { Status, type StatusLook } from '@/components/ui/status';

const LOOKS: Record<OnboardingLink['state'], StatusLook> = {
  open: { icon: Mail, tone: 'accent' },
  working: { icon: LoaderCircle, tone: 'accent', spin: true },
  needs_attention: { icon: TriangleAlert, tone: 'amber' },
  completed: { icon: CircleCheck, tone: 'green' },
  revoked: { icon: Ban, tone: 'neutral' },
  expired: { icon: Clock, tone: 'neutral' },
};

export function LinkStatus({ state }: Pick<OnboardingLink, 'state'>) {
  const t = useTranslations('onboarding.states');
  return <Status {...LOOKS[state]}>{t(state)}</Status>;
}
