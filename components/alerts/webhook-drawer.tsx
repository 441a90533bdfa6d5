import { RotateCw } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { CustomerNames } from '@/components/access/customer-names';
import { callApi } from '@/components/api/client';
import { useApiQuery, useRefreshOnChange } from '@/components/api/hooks';
import { Callout } from '@/components/ui/callout';
import { Detail, Details } from '@/components/ui/details';
import { Drawer } from '@/components/ui/drawer';
import { ErrorState } from '@/components/ui/error-state';
import { Section } from '@/components/ui/section';
import { LinesSkeleton } from '@/components/ui/skeleton';
import { CellNote, RowButton } from '@/components/ui/table/row';
import { RelativeTime, Time } from '@/components/ui/time';
import { ChangeButton } from './change-button';
import { DeliveryProblem, DeliveryStatus, isUnderWay, progressOf, useDeliveryTitle } from './delivery';
import type { Delivery, Webhook } from './types';
import { WebhookActions } from './webhook-actions';
import { WebhookStatus } from './webhook-status';

const LATEST_SHOWN = 5;

interface WebhookDrawerProps {
  id: string;
  onOpenDelivery: (id: string) => void;
  onClose: () => void;
}

export function WebhookDrawer({ id, onOpenDelivery, onClose }: WebhookDrawerProps) {
  const t = useTranslations('alerts');
  const query = useApiQuery('getWebhook', { id });
  const webhook = query.data;
  const latest = useApiQuery(
    'listDeliveries',
    { webhook_id: id, limit: LATEST_SHOWN },
    { liveWhile: ({ items }) => items.some(isUnderWay) },
  ).data?.items;
  useRefreshOnChange(progressOf(latest));
  return (
    <Drawer
      title={webhook?.name ?? t('webhooks.one')}
      subtitle={webhook && <WebhookStatus webhook={webhook} />}
      onClose={onClose}
    >
      {webhook && (
        <>
          <WebhookNotices webhook={webhook} failure={latest?.find(({ problem }) => problem)} />
          <WebhookDetails webhook={webhook} />
          <WebhookActions webhook={webhook} onDeleted={onClose} />
          {!!latest?.length && <LatestDeliveries webhookId={id} deliveries={latest} onOpen={onOpenDelivery} />}
        </>
      )}
      {!webhook && (query.error ? <ErrorState error={query.error} onRetry={query.refetch} /> : <LinesSkeleton />)}
    </Drawer>
  );
}

function WebhookNotices({ webhook, failure }: { webhook: Webhook; failure?: Delivery }) {
  const t = useTranslations('alerts.webhooks');
  const { id, enabled, failing_since, failed_count } = webhook;
  const retryAll = (
    <ChangeButton size="sm" icon={RotateCw} change={() => callApi('retryFailedDeliveries', { id })}>
      {t('retryAll')}
    </ChangeButton>
  );
  return (
    <div className="flex flex-col gap-3 empty:hidden">
      {!enabled && <Callout kind="info">{t('offHint')}</Callout>}
      {failing_since && (
        <Callout kind="error" title={t.rich('failingSince', { time: () => <Time value={failing_since} /> })}>
          {failure && <DeliveryProblem delivery={failure} />}
        </Callout>
      )}
      {failed_count > 0 && (
        <Callout kind="warning" title={t('givenUp', { count: failed_count })} actions={enabled && retryAll} />
      )}
    </div>
  );
}

function WebhookDetails({ webhook }: { webhook: Webhook }) {
  const t = useTranslations('alerts');
  const access = useTranslations('access');
  return (
    <Details>
      {webhook.host && <Detail label={t('webhooks.host')}>{webhook.host}</Detail>}
      {webhook.recipients && <Detail label={t('webhooks.recipients')}>{webhook.recipients.join(', ')}</Detail>}
      <Detail label={t('webhooks.format')}>{t(`formats.${webhook.format}`)}</Detail>
      <Detail label={t('webhooks.severity')}>{t(`severities.${webhook.min_severity}`)}</Detail>
      <Detail label={access('customers')}>
        <CustomerNames ids={webhook.tenant_profile_ids} />
      </Detail>
      <Detail label={t('webhooks.lastDelivered')}>
        {webhook.last_delivered_at ? <Time value={webhook.last_delivered_at} /> : access('never')}
      </Detail>
      <Detail label={t('webhooks.added')}>
        <Time value={webhook.created_at} />
      </Detail>
    </Details>
  );
}

interface LatestDeliveriesProps {
  webhookId: string;
  deliveries: Delivery[];
  onOpen: (id: string) => void;
}

function LatestDeliveries({ webhookId, deliveries, onOpen }: LatestDeliveriesProps) {
  const t = useTranslations('alerts.deliveries');
  const titleOf = useDeliveryTitle();
  const all = (
    <Link href={`/alerts?webhook_id=${webhookId}`} className="link">
      {t('all')}
    </Link>
  );
  return (
    <Section level={3} title={t('latest')} aside={all}>
      <ul aria-live="polite" className="divide-y rounded-lg border">
        {deliveries.map((delivery) => (
          <li key={delivery.id} className="flex items-center gap-3 px-3 py-2">
            <div className="min-w-0 flex-1">
              <RowButton onClick={() => onOpen(delivery.id)}>{titleOf(delivery)}</RowButton>
              <CellNote>
                <RelativeTime value={delivery.created_at} />
              </CellNote>
            </div>
            <DeliveryStatus delivery={delivery} />
          </li>
        ))}
      </ul>
    </Section>
  );
}
