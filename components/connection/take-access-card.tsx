import { useTranslations } from 'next-intl';
import type { Customer } from '@/components/api/types';
import { Card, CardBody, CardHeader } from '@/components/ui/card';
import { Copyable } from '@/components/ui/copy-button';
import { Detail, Details } from '@/components/ui/details';
import { HealthDetails } from './health-details';

export function TakeAccessCard({ app }: { app: NonNullable<Customer['take_access_app']> }) {
  const t = useTranslations('connection');
  return (
    <Card>
      <CardHeader title={t('takeAccess.title')} description={t('takeAccess.description')} />
      <CardBody>
        <Details>
          <Detail label={t('clientId')}>
            <Copyable value={app.client_id} label={t('takeAccess.clientId')} />
          </Detail>
          <HealthDetails health={app.health} credential={app.credential} />
        </Details>
      </CardBody>
    </Card>
  );
}
