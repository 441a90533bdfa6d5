import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { cn } from '@/components/ui/cn';
import { RelativeTime } from '@/components/ui/time';
import { TONES } from '@/components/ui/tone';
import { SITE_LOOKS, SiteStatus } from './looks';
import type { Dashboard } from './types';

const STATES = ['whole', 'outdated', 'partial', 'unread'] as const;
const ALWAYS_LISTED = ['whole', 'partial', 'unread'];
const LIST = 'flex flex-wrap gap-x-6 gap-y-1.5 empty:hidden max-sm:w-full max-sm:flex-col';

export function CoverageCard({ dashboard }: { dashboard: Dashboard }) {
  const t = useTranslations('dashboard.coverage');
  const { sites, last_read_at, oldest_read_at, selected_sites_only } = dashboard;
  const present = STATES.filter((state) => sites[state] > 0);
  const listed = [...STATES, 'skipped' as const].filter((state) => sites[state] > 0 || ALWAYS_LISTED.includes(state));
  return (
    <Card className="flex flex-col gap-2.5 px-4 py-3">
      <div className="flex items-center gap-4">
        <h2 className="font-semibold text-base">{t('title')}</h2>
        <div aria-hidden className="flex h-1.5 flex-1 gap-0.5 overflow-hidden rounded-full empty:bg-fill">
          {present.map((state) => (
            <div
              key={state}
              style={{ flexGrow: sites[state] }}
              className={cn('min-w-1', TONES[SITE_LOOKS[state].tone].solid)}
            />
          ))}
        </div>
      </div>
      <div className="flex flex-wrap justify-between gap-x-8 gap-y-1.5">
        <dl className={LIST}>
          {listed.map((state) => (
            <Figure key={state} label={<SiteStatus state={state} />}>
              {t('sites', { count: sites[state] })}
            </Figure>
          ))}
        </dl>
        <dl className={LIST}>
          {selected_sites_only > 0 && (
            <Figure label={t('selectedOnly')}>{t('customers', { count: selected_sites_only })}</Figure>
          )}
          {last_read_at && (
            <Figure label={t('lastRead')}>
              <RelativeTime value={last_read_at} />
            </Figure>
          )}
          {oldest_read_at && (
            <Figure label={t('oldestRead')}>
              <RelativeTime value={oldest_read_at} />
            </Figure>
          )}
        </dl>
      </div>
    </Card>
  );
}

function Figure({ label, children }: { label: ReactNode; children: ReactNode }) {
  return (
    <div className="flex justify-between gap-2">
      <dt className="text-muted">{label}</dt>
      <dd className="shrink-0 font-medium tabular-nums">{children}</dd>
    </div>
  );
}
