import { CalendarSync } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Popover } from 'radix-ui';
import { Badge } from '@/components/ui/badge';
import type { Report } from './types';
import { useReportWords } from './use-report-words';

/** Fixed dates, or a relative period's name. That explains itself on a press, since a finger cannot hover. */
export function PeriodBadge({ report: { relative_period: key, period } }: { report: Report }) {
  const t = useTranslations('reports.period');
  const { days } = useReportWords();
  if (!key) return <span title={days(period)}>{days(period)}</span>;

  const name = t(`relative.${key}.name`);
  const today = t('today', { days: days(period), zone: period.time_zone });
  return (
    <Popover.Root>
      <Popover.Trigger title={today} className="inline-flex h-6 items-center rounded align-top">
        <Badge tone="accent">
          <CalendarSync />
          {name}
        </Badge>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          aria-label={name}
          align="start"
          sideOffset={4}
          collisionPadding={8}
          className="floating flex w-72 flex-col gap-1 p-3 outline-none"
        >
          <p className="font-medium">{today}</p>
          <p className="text-muted">
            {t(`relative.${key}.meaning`)} {t('moves')}
          </p>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
