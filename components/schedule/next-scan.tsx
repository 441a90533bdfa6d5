import { useTranslations } from 'next-intl';
import { Time } from '@/components/ui/time';
import type { OperationOutput } from '@/server/api/handlers';

export type Schedule = OperationOutput<'getSchedule'>;

export function NextScan({ schedule: { enabled, next_scan_at, next_mode } }: { schedule: Schedule }) {
  const t = useTranslations('schedule');
  if (!enabled) return t('off');
  if (!next_scan_at || !next_mode) return t('notConnected');
  return t.rich(`next.${next_mode}`, { time: () => <Time value={next_scan_at} /> });
}
