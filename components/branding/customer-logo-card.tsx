'use client';

import { useTranslations } from 'next-intl';
import { callApi } from '@/components/api/client';
import { useApiQuery } from '@/components/api/hooks';
import { useHasRole } from '@/components/auth/viewer';
import { Card, CardBody, CardHeader } from '@/components/ui/card';
import { ErrorState } from '@/components/ui/error-state';
import { Skeleton } from '@/components/ui/skeleton';
import { LogoField } from './logo-field';
import { LogoTile } from './logo-tile';

export function CustomerLogoCard({ customerId: id }: { customerId: string }) {
  const t = useTranslations('branding.customer');
  const isAdmin = useHasRole('admin');
  const { data, error, refetch } = useApiQuery('getCustomerLogo', { id });
  return (
    <Card id="logo">
      <CardHeader title={t('title')} description={t('description')} />
      <CardBody className="max-w-2xl">
        {!data && (error ? <ErrorState error={error} onRetry={refetch} /> : <Skeleton className="h-18" />)}
        {data && isAdmin && (
          <LogoField
            logo={data.logo}
            onUpload={(file) => callApi('setCustomerLogo', { id, file })}
            onRemove={() => callApi('removeCustomerLogo', { id })}
          />
        )}
        {data && !isAdmin && (data.logo ? <LogoTile logo={data.logo} /> : <p className="text-muted">{t('none')}</p>)}
      </CardBody>
    </Card>
  );
}
