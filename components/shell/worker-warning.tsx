'use client';

import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { Callout } from '@/components/ui/callout';
import type { Health } from '@/server/installation/check-health';

const CHECK_INTERVAL_MS = 15_000;

export function WorkerWarning() {
  const t = useTranslations('shell.noWorker');
  const health = useQuery({
    queryKey: ['health'],
    // Without a worker the status is 503, and the body says so.
    queryFn: async ({ signal }): Promise<Health> => (await fetch('/health', { signal })).json(),
    refetchInterval: CHECK_INTERVAL_MS,
  });
  if (health.data?.worker !== 'down') return null;
  return (
    <Callout kind="error" role="alert" title={t('title')}>
      {t('description')}
    </Callout>
  );
}
