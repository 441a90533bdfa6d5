import { CalendarClock, CalendarOff } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { useApiQuery } from '@/components/api/hooks';
import { useErrorText } from '@/components/api/use-error-text';
import { Skeleton } from '@/components/ui/skeleton';
import { NextScan } from './next-scan';
import { useScheduleWords } from './use-schedule-words';

export function ScheduleLine({ customerId }: { customerId: string }) {
  const t = useTranslations('schedule');
  const { everyMinutes, everyDays } = useScheduleWords();
  const errorText = useErrorText();
  const { data: schedule, error } = useApiQuery('getSchedule', { id: customerId });
  if (!schedule) return error ? <p className="text-muted">{errorText(error)}</p> : <Skeleton className="w-72" />;
  const { enabled, rescan_minutes, full_scan_days } = schedule;
  return (
    <p className="flex gap-2 text-muted">
      {enabled ? <CalendarClock className="mt-0.5" /> : <CalendarOff className="mt-0.5 text-amber" />}
      <span>
        {enabled && `${t('summary', { rescan: everyMinutes(rescan_minutes), full: everyDays(full_scan_days) })} `}
        <NextScan schedule={schedule} />{' '}
        <Link href={`/customers/${customerId}/settings#schedule`} className="link">
          {t('title')}
        </Link>
      </span>
    </p>
  );
}
