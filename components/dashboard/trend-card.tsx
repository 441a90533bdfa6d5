import { ChartColumn, Table2 } from 'lucide-react';
import dynamic from 'next/dynamic';
import { useFormatter, useTranslations } from 'next-intl';
import { parseAsStringLiteral, useQueryState } from 'nuqs';
import { Button } from '@/components/ui/button';
import { Card, CardHeader } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Skeleton } from '@/components/ui/skeleton';
import { TrendTable } from './trend-table';
import type { Dashboard } from './types';

// The chart's library is large, and the figures need not wait for it.
const TrendChart = dynamic(() => import('./trend-chart').then((module) => module.TrendChart), {
  ssr: false,
  loading: () => <Skeleton className="m-4 h-auto flex-1 opacity-50" />,
});

const FIGURES = ['opened', 'fixed', 'swallowed', 'accepted'] as const;
const viewParser = parseAsStringLiteral(['chart', 'table']).withDefault('chart');

export function TrendCard({ dashboard }: { dashboard: Dashboard }) {
  const t = useTranslations('dashboard.trend');
  const formatter = useFormatter();
  const [view, setView] = useQueryState('trend', viewParser);
  const other = view === 'chart' ? 'table' : 'chart';

  if (dashboard.trend.every(({ open }) => open === null)) {
    return (
      <Card className="flex flex-col">
        <CardHeader title={t('title')} />
        <EmptyState icon={ChartColumn} title={t('empty.title')} description={t('empty.text')} />
      </Card>
    );
  }
  return (
    <Card className="flex flex-col overflow-hidden">
      <CardHeader
        title={t('title')}
        actions={
          <Button
            size="sm"
            variant="ghost"
            icon={other === 'table' ? Table2 : ChartColumn}
            onClick={() => setView(other)}
          >
            {t(`show.${other}`)}
          </Button>
        }
      />
      <dl className="grid grid-cols-2 gap-x-3 gap-y-2 border-b px-4 py-2.5 sm:grid-cols-4">
        {FIGURES.map((figure) => (
          <div key={figure}>
            <dt className="text-muted text-xs">{t(`figures.${figure}`)}</dt>
            <dd className="font-semibold text-base tabular-nums">
              {formatter.number(dashboard[figure])}
              {figure === 'swallowed' && dashboard.swallowed > 0 && (
                <span className="ml-1.5 font-normal text-amber text-xs">{t('notFixed')}</span>
              )}
            </dd>
          </div>
        ))}
      </dl>
      <div className="relative min-h-52 flex-1">
        <div className="absolute inset-0 flex flex-col">
          {view === 'chart' ? <TrendChart days={dashboard.trend} /> : <TrendTable days={dashboard.trend} />}
        </div>
      </div>
    </Card>
  );
}
