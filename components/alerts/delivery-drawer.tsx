import { RotateCw } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { callApi } from '@/components/api/client';
import { useApiQuery } from '@/components/api/hooks';
import { findingsAddress } from '@/components/findings/findings-address';
import { useMail } from '@/components/notices/use-mail';
import { placeAt } from '@/components/places/place';
import { PlaceLine } from '@/components/places/place-line';
import { RiskBadge, RiskSummary } from '@/components/risk/risk';
import { Callout } from '@/components/ui/callout';
import { Copyable } from '@/components/ui/copy-button';
import { Detail, Details, TimeDetail } from '@/components/ui/details';
import { Drawer } from '@/components/ui/drawer';
import { ErrorState } from '@/components/ui/error-state';
import { Section } from '@/components/ui/section';
import { LinesSkeleton } from '@/components/ui/skeleton';
import { ChangeButton } from './change-button';
import { DeliveryProblem, DeliveryStatus, isUnderWay, useDeliveryTitle } from './delivery';
import type { Delivery } from './types';

export function DeliveryDrawer({ id, onClose }: { id: string; onClose: () => void }) {
  const t = useTranslations('alerts.deliveries');
  const titleOf = useDeliveryTitle();
  const query = useApiQuery('getDelivery', { id }, { liveWhile: isUnderWay });
  const delivery = query.data;
  // The outbox may be between two attempts of its own.
  const mail = useMail(delivery?.mail_id ?? null).data;
  return (
    <Drawer
      title={delivery ? titleOf(delivery) : t('one')}
      subtitle={
        delivery && (
          <span role="status">
            <DeliveryStatus delivery={delivery} />
          </span>
        )
      }
      onClose={onClose}
    >
      {delivery && (
        <>
          {(delivery.problem ?? mail?.problem) && <Failure delivery={delivery} />}
          <DeliveryDetails delivery={delivery} recipients={mail?.recipients} />
          <AlertedFindings alert={delivery.alert} />
        </>
      )}
      {!delivery && (query.error ? <ErrorState error={query.error} onRetry={query.refetch} /> : <LinesSkeleton />)}
    </Drawer>
  );
}

function Failure({ delivery }: { delivery: Delivery }) {
  const t = useTranslations('alerts.deliveries');
  const { id, status } = delivery;
  const retry = (
    <ChangeButton
      size="sm"
      icon={RotateCw}
      disabled={status === 'sending'}
      change={() => callApi('retryDelivery', { id })}
    >
      {t(status === 'failed' ? 'retry' : 'retryNow')}
    </ChangeButton>
  );
  return (
    <Callout kind={status === 'failed' ? 'error' : 'warning'} actions={retry}>
      <DeliveryProblem delivery={delivery} />
    </Callout>
  );
}

function DeliveryDetails({ delivery, recipients }: { delivery: Delivery; recipients?: string[] }) {
  const t = useTranslations('alerts.deliveries');
  const webhooks = useTranslations('alerts.webhooks');
  const { alert, response_status } = delivery;
  return (
    <Details>
      <Detail label={webhooks('one')}>{delivery.webhook_name}</Detail>
      {recipients && <Detail label={webhooks('recipients')}>{recipients.join(', ')}</Detail>}
      {alert.customer && (
        <Detail label={t('cause')}>
          {alert.scan ? (
            <Link href={`/scans/${alert.scan.id}`} prefetch={false} className="link">
              {t('scan')}
            </Link>
          ) : (
            t('noScan')
          )}
        </Detail>
      )}
      <TimeDetail label={t('created')} value={delivery.created_at} />
      <Detail label={t('attempts')}>{delivery.attempts}</Detail>
      <TimeDetail label={t('lastAttempt')} value={delivery.attempted_at} />
      {response_status && <Detail label={t('answer')}>{t('httpStatus', { status: String(response_status) })}</Detail>}
      <TimeDetail label={t('nextAttempt')} value={delivery.next_attempt_at} />
      <Detail label={t('id')}>
        <Copyable value={delivery.id} label={t('id')} />
      </Detail>
    </Details>
  );
}

function AlertedFindings({ alert: { customer, counts, total, findings } }: Pick<Delivery, 'alert'>) {
  const t = useTranslations('alerts.deliveries');
  if (!customer) return null;
  const more = total - findings.length;
  return (
    <Section level={3} title={t(more > 0 ? 'worst' : 'findings')} aside={<RiskSummary counts={counts} />}>
      <ul className="divide-y rounded-lg border">
        {findings.map(({ id, severity, summary, subject }) => (
          <li key={id} className="flex items-start gap-3 px-3 py-2">
            <div className="wrap-anywhere min-w-0 flex-1">
              <Link
                href={findingsAddress({ customer: customer.id, finding: id })}
                prefetch={false}
                className="font-medium hover:underline"
              >
                {summary}
              </Link>
              {subject.startsWith('https://') && <PlaceLine place={placeAt(subject)} />}
            </div>
            <RiskBadge risk={severity} />
          </li>
        ))}
      </ul>
      {more > 0 && <p className="text-muted">{t('more', { count: more })}</p>}
    </Section>
  );
}
