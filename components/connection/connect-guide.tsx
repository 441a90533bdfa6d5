import { useTranslations } from 'next-intl';
import type { Customer } from '@/components/api/types';
import { Disclosure } from '@/components/ui/disclosure';
import { NumberedStep, NumberedSteps } from '@/components/ui/numbered-steps';
import { permissionsFor } from '@/server/clients/permissions';
import { entraTags } from './entra-tags';
import { PermissionList } from './permission-list';
import { SiteGrantsStep } from './site-grants-step';

export function ConnectGuide({ customer, startsOpen }: { customer: Customer; startsOpen: boolean }) {
  const t = useTranslations('connection.guide');
  const product = useTranslations('shell')('product');
  const { cloud, client_id, selected_sites, health } = customer;
  const tags = entraTags(customer, client_id);
  const words = (step: 'register' | 'certificate' | 'permissions' | 'test') => ({
    title: t(`${step}.title`),
    text: t.rich(`${step}.text`, tags),
  });
  return (
    <Disclosure title={t('title')} startsOpen={startsOpen}>
      <NumberedSteps>
        <NumberedStep {...words('register')} />
        <NumberedStep {...words('certificate')} />
        <NumberedStep {...words('permissions')}>
          <PermissionList permissions={permissionsFor('scan', selected_sites)} missing={health.missing_permissions} />
        </NumberedStep>
        {selected_sites && (
          <SiteGrantsStep cloud={cloud} sites={selected_sites} clientId={client_id} appName={product} />
        )}
        <NumberedStep {...words('test')} />
      </NumberedSteps>
    </Disclosure>
  );
}
