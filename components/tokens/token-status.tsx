import { Ban, CircleCheck, ClockAlert } from 'lucide-react';
import { useNow, useTranslations } from 'next-intl';
import type { ApiToken } from '@/components/api/types';
import { Status, type StatusLook } from '@/components/ui/status';

const LOOKS = {
  active: { icon: CircleCheck, tone: 'green' },
  expired: { icon: ClockAlert, tone: 'amber' },
  revoked: { icon: Ban, tone: 'neutral' },
} satisfies Record<string, StatusLook>;

export function TokenStatus({ token: { revoked_at, expires_at } }: { token: ApiToken }) {
  const t = useTranslations('tokens.states');
  const now = useNow();
  const state = revoked_at ? 'revoked' : expires_at && new Date(expires_at) <= now ? 'expired' : 'active';
  return <Status {...LOOKS[state]}>{t(state)}</Status>;
}
