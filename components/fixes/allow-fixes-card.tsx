'use client';

import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useApiMutation, useApiQuery } from '@/components/api/hooks';
import type { Customer } from '@/components/api/types';
import { useHasRole } from '@/components/auth/viewer';
import { Button } from '@/components/ui/button';
import { Card, CardBody, CardHeader } from '@/components/ui/card';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { ErrorState } from '@/components/ui/error-state';
import { Skeleton } from '@/components/ui/skeleton';
import { Time } from '@/components/ui/time';

export function AllowFixesCard({ customer: { id, name } }: { customer: Pick<Customer, 'id' | 'name'> }) {
  const t = useTranslations('fixes.permission');
  const isAdmin = useHasRole('admin');
  const { data: permission, error, refetch } = useApiQuery('getFixPermission', { id });
  const [asked, setAsked] = useState<'allow' | 'disallow'>();
  const change = useApiMutation('setFixPermission', { onSuccess: () => setAsked(undefined) });
  const { allowed_by, allowed_at } = permission ?? {};
  const offered = permission?.allowed ? 'disallow' : 'allow';
  return (
    <Card id="fixes">
      <CardHeader title={t('title')} description={t('description')} />
      <CardBody>
        {!permission && (error ? <ErrorState error={error} onRetry={refetch} /> : <Skeleton className="my-2 w-1/2" />)}
        {permission && (
          <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
            <p role="status" className="wrap-anywhere">
              {allowed_by && allowed_at
                ? t.rich('on', { name: allowed_by, time: () => <Time value={allowed_at} format="date" /> })
                : t('off')}{' '}
              {!isAdmin && <span className="text-muted">{t('adminOnly')}</span>}
            </p>
            <div className="flex flex-wrap gap-2">
              <Button asChild variant="ghost">
                <Link href={`/fixes?tenant_profile_id=${id}`}>{t('history')}</Link>
              </Button>
              {isAdmin && <Button onClick={() => setAsked(offered)}>{t(offered)}</Button>}
            </div>
          </div>
        )}
      </CardBody>
      {asked && (
        <ConfirmDialog
          title={t(`${asked}Title`, { name })}
          description={t(`${asked}Description`)}
          confirmLabel={t(asked)}
          variant="primary"
          change={change}
          onConfirm={() => change.mutate({ id, allowed: asked === 'allow' })}
          onClose={() => {
            change.reset();
            setAsked(undefined);
          }}
        />
      )}
    </Card>
  );
}
