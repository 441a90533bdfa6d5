import { CircleAlert, CircleCheck, CirclePause } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Status, type StatusLook } from '@/components/ui/status';
import type { Webhook } from './types';

const LOOKS = {
  on: { icon: CircleCheck, tone: 'green' },
  off: { icon: CirclePause, tone: 'neutral' },
  failing: { icon: CircleAlert, tone: 'red' },
} satisfies Record<string, StatusLook>;

export function WebhookStatus({ webhook: { enabled, failing_since } }: { webhook: Webhook }) {
  const t = useTranslations('alerts.webhooks.states');
  const state = !enabled ? 'off' : failing_since ? 'failing' : 'on';
  return <Status {...LOOKS[state]}>{t(state)}</Status>;
}
