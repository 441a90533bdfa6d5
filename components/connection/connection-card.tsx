import { CircleCheck, CircleMinus, CircleX, PlugZap } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useApiMutation } from '@/components/api/hooks';
import type { Customer } from '@/components/api/types';
import { useErrorText } from '@/components/api/use-error-text';
import { useHasRole } from '@/components/auth/viewer';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Card, CardBody, CardHeader } from '@/components/ui/card';
import { Copyable } from '@/components/ui/copy-button';
import { Detail, Details } from '@/components/ui/details';
import { Status, type StatusLook } from '@/components/ui/status';
import type { OperationOutput } from '@/server/api/handlers';
import { CLOUDS } from '@/server/clients/clouds';
import { appIdOf, canConnect, hostsOf } from './connection-state';
import { HealthDetails } from './health-details';

type TestResult = OperationOutput<'testConnection'>;

const STEP_LOOKS: Record<TestResult['steps'][number]['status'], StatusLook> = {
  passed: { icon: CircleCheck, tone: 'green' },
  failed: { icon: CircleX, tone: 'red' },
  not_tried: { icon: CircleMinus, tone: 'neutral' },
};

export function ConnectionCard({ customer }: { customer: Customer }) {
  const t = useTranslations('connection');
  const errorText = useErrorText();
  const isAdmin = useHasRole('admin');
  const test = useApiMutation('testConnection');
  // A result says nothing about ids or a credential that came after it. A pending certificate may take over during it.
  const subject = [
    customer.tenant_id,
    customer.client_id,
    (customer.pending_credential ?? customer.credential)?.id,
  ].join();
  const [tested, setTested] = useState(subject);
  return (
    <Card>
      <CardHeader
        title={t('title')}
        actions={
          isAdmin &&
          canConnect(customer) && (
            <Button
              size="sm"
              icon={PlugZap}
              busy={test.isPending}
              onClick={() => {
                setTested(subject);
                test.mutate({ id: customer.id });
              }}
            >
              {t('test.action')}
            </Button>
          )
        }
      />
      <CardBody>
        <Details>
          <IdDetail label={t('tenantId')} id={customer.tenant_id} />
          <IdDetail label={t('clientId')} id={appIdOf(customer)} note={!customer.client_id && t('unverified')} />
          <Detail label={t('cloud')}>{CLOUDS[customer.cloud].name}</Detail>
          <Detail label={t('hosts')}>
            {hostsOf(customer).map((host) => (
              <div key={host}>{host}</div>
            ))}
            {customer.sharepoint_hosts.length === 0 && <span className="text-muted">{t('noHosts')}</span>}
          </Detail>
          {canConnect(customer) && <HealthDetails health={customer.health} credential={customer.credential} />}
        </Details>
        {test.error && (
          <Callout kind="error" role="alert">
            {errorText(test.error)}
          </Callout>
        )}
      </CardBody>
      <div role="status">{test.data && tested === subject && <TestSteps {...test.data} />}</div>
    </Card>
  );
}

function IdDetail({ label, id, note }: { label: string; id: string | null; note?: string | false }) {
  const t = useTranslations('connection');
  return (
    <Detail label={label}>
      {id ? <Copyable value={id} label={label} /> : <span className="text-muted">{t('notEntered')}</span>}
      {id && note && <p className="text-muted">{note}</p>}
    </Detail>
  );
}

function TestSteps({ ok, steps }: TestResult) {
  const t = useTranslations('connection.test');
  return (
    <div className="border-t p-4">
      <p className="mb-3 font-semibold">{t(ok ? 'works' : 'fails')}</p>
      <ol className="flex flex-col gap-3">
        {steps.map(({ step, status, message }) => (
          <li key={step}>
            <Status {...STEP_LOOKS[status]}>
              <span className="font-medium">{t(`outcomes.${status}`, { step: t(`steps.${step}`) })}</span>
            </Status>
            <p className="wrap-anywhere pl-5 text-muted">{message}</p>
          </li>
        ))}
      </ol>
    </div>
  );
}
