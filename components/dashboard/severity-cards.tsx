import Link from 'next/link';
import { useFormatter, useTranslations } from 'next-intl';
import { findingsAddress } from '@/components/findings/findings-address';
import { RISK_TONES } from '@/components/risk/risk';
import { NotRead } from '@/components/risk/risk-columns';
import { Dot } from '@/components/ui/badge';
import { cn } from '@/components/ui/cn';
import { RISKS } from '@/server/scans/vocabulary';
import { seesAnyCustomer } from './dashboard-query';
import type { Dashboard } from './types';

export function SeverityCards({ dashboard, customerId }: { dashboard: Dashboard; customerId?: string }) {
  const t = useTranslations();
  const formatter = useFormatter();
  const { open, opened_by_severity: opened } = dashboard;
  return (
    <ul aria-label={t('dashboard.openBySeverity')} className="grid grid-cols-2 gap-1.5 sm:grid-cols-4 md:gap-3">
      {RISKS.map((severity) => {
        const isKnown = open[severity] > 0 || seesAnyCustomer(dashboard);
        return (
          <li key={severity} className="flex">
            <Link
              href={findingsAddress({ customer: customerId, severity })}
              className="flex min-w-0 flex-1 flex-col gap-0.5 rounded-lg border px-3 py-2 hover:border-line-strong hover:bg-subtle md:px-4 md:py-3"
            >
              <span className="flex items-center gap-2 font-medium">
                <Dot tone={RISK_TONES[severity]} className="size-2" />
                {t(`risk.names.${severity}`)}
              </span>
              <span className="flex flex-wrap items-baseline gap-x-2">
                <span
                  className={cn('font-semibold text-2xl tabular-nums tracking-tight', !open[severity] && 'text-muted')}
                >
                  {isKnown ? formatter.number(open[severity]) : <NotRead />}
                </span>
                {isKnown && (
                  <span className="text-muted text-xs">{t('dashboard.openAndNew', { count: opened[severity] })}</span>
                )}
              </span>
            </Link>
          </li>
        );
      })}
    </ul>
  );
}
