import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { BLIND_SIGHTS } from '@/server/dashboard/vocabulary';
import { customerCount } from './dashboard-query';
import { usePeriodDays } from './period';
import type { Dashboard } from './types';

/** It stands above the totals, because unread is never clean. */
export function BlindNotice({ dashboard }: { dashboard: Dashboard }) {
  const t = useTranslations('dashboard.blind');
  const days = usePeriodDays();
  const count = customerCount(dashboard, BLIND_SIGHTS);
  if (count === 0) return null;
  return (
    <Callout
      kind="warning"
      title={t('title', { count, total: customerCount(dashboard) })}
      actions={
        <Button asChild size="sm">
          <Link href={`/?days=${days}&sight=blind#customers`}>{t('show', { count })}</Link>
        </Button>
      }
    >
      {t('text', { count })}
    </Callout>
  );
}
