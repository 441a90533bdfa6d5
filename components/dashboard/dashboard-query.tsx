import type { UseQueryResult } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useApiQuery } from '@/components/api/hooks';
import { Card } from '@/components/ui/card';
import { ErrorState } from '@/components/ui/error-state';
import { Skeleton } from '@/components/ui/skeleton';
import { BLIND_SIGHTS, SIGHTS, type Sight } from '@/server/dashboard/vocabulary';
import { usePeriodDays } from './period';
import type { Dashboard } from './types';

export const useDashboard = (customerId?: string) =>
  useApiQuery('getDashboard', { days: usePeriodDays(), tenant_profile_id: customerId }, { keepPrevious: true });

export const customerCount = ({ customers }: Dashboard, sights: readonly Sight[] = SIGHTS) =>
  sights.reduce((total, sight) => total + customers[sight], 0);

/** While no customer is being read, zeros would pass for a clean result. */
export const seesAnyCustomer = (dashboard: Dashboard) =>
  customerCount(dashboard) > customerCount(dashboard, BLIND_SIGHTS);

interface DashboardQueryProps {
  query: UseQueryResult<Dashboard>;
  children: (dashboard: Dashboard) => ReactNode;
}

export function DashboardQuery({ query: { data, error, refetch }, children }: DashboardQueryProps) {
  const t = useTranslations('ui');
  if (data) return children(data);
  if (error) {
    return (
      <Card>
        <ErrorState error={error} onRetry={refetch} />
      </Card>
    );
  }
  return (
    <div role="status" aria-busy aria-label={t('loading')} className="flex flex-col gap-3">
      <Skeleton className="h-24 rounded-lg opacity-70" />
      <Skeleton className="h-80 rounded-lg opacity-50" />
    </div>
  );
}
