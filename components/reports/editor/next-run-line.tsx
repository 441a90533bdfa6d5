import { CalendarClock } from 'lucide-react';
import { useFormatter, useNow, useTimeZone, useTranslations } from 'next-intl';
import { Callout } from '@/components/ui/callout';
import { MINUTE_MS } from '@/server/clock';
import { useReportWords } from '../use-report-words';
import type { Draft } from './draft';
import { nextRunOf } from './next-run';

export function NextRunLine({ draft, lastRunDay }: { draft: Draft; lastRunDay: string | null }) {
  const t = useTranslations('reports.schedule');
  const formatter = useFormatter();
  const { covering } = useReportWords();
  const next = nextRunOf(draft, useNow({ updateInterval: MINUTE_MS / 2 }), String(useTimeZone()), lastRunDay);
  const period = next?.period;
  const covered = period && covering({ first_day: period.firstDay, last_day: period.lastDay, empty: period.empty });
  return (
    <div role="status" className="flex flex-col gap-3">
      <p className="flex gap-2 rounded-md bg-accent-soft px-3 py-2 font-medium">
        <CalendarClock className="mt-0.5 text-accent" />
        {next ? t('next', { time: formatter.dateTime(next.at, 'dateTime') }) : t('noTime')}
        {covered && `, ${covered}`}
      </p>
      {period?.empty && <Callout kind="warning">{t('emptyRun')}</Callout>}
      {draft.period_type === 'custom' && <Callout kind="warning">{t('sameDays')}</Callout>}
    </div>
  );
}
