import { CircleCheck, CircleDashed, CircleMinus, CircleX, Clock, TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Status, type StatusLook } from '@/components/ui/status';
import type { Sight, SiteState } from '@/server/dashboard/vocabulary';

export const SITE_LOOKS: Record<SiteState, StatusLook> = {
  unread: { icon: CircleX, tone: 'red' },
  partial: { icon: TriangleAlert, tone: 'amber' },
  outdated: { icon: Clock, tone: 'orange' },
  whole: { icon: CircleCheck, tone: 'green' },
  skipped: { icon: CircleMinus, tone: 'neutral' },
};

const SIGHT_LOOKS: Record<Sight, StatusLook> = {
  never_read: { icon: CircleDashed, tone: 'red' },
  unreadable: SITE_LOOKS.unread,
  outdated: SITE_LOOKS.outdated,
  partial: SITE_LOOKS.partial,
  whole: SITE_LOOKS.whole,
};

export function SightStatus({ sight }: { sight: Sight }) {
  const t = useTranslations('dashboard.sights');
  return <Status {...SIGHT_LOOKS[sight]}>{t(sight)}</Status>;
}

export function SiteStatus({ state }: { state: SiteState }) {
  const t = useTranslations('dashboard.siteStates');
  return <Status {...SITE_LOOKS[state]}>{t(state)}</Status>;
}
