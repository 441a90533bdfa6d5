'use client';

import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useQueryState } from 'nuqs';
import { useState } from 'react';
import { Button } from '@/components/ui/button';
import { PageHeader } from '@/components/ui/page-header';
import { Section } from '@/components/ui/section';
import { DELIVERIES_KEPT_DAYS } from '@/server/alerts/vocabulary';
import { DeliveriesTable } from './deliveries-table';
import { DeliveryDrawer } from './delivery-drawer';
import { FailingWebhooksNotice } from './failing-webhooks';
import { WebhookDialog } from './webhook-dialog';
import { WebhookDrawer } from './webhook-drawer';
import { WebhooksTable } from './webhooks-table';

export function AlertsPage() {
  const t = useTranslations('alerts');
  const [adding, setAdding] = useState(false);
  const [webhookId, openWebhook] = useQueryState('webhook');
  const [deliveryId, openDelivery] = useQueryState('delivery');
  return (
    <>
      <PageHeader
        title={t('title')}
        description={t('description')}
        actions={
          <Button variant="primary" icon={Plus} onClick={() => setAdding(true)}>
            {t('form.add')}
          </Button>
        }
      />
      <FailingWebhooksNotice />
      <Section title={t('webhooks.title')}>
        <WebhooksTable onOpen={openWebhook} />
      </Section>
      <Section title={t('deliveries.title')} aside={t('deliveries.kept', { days: DELIVERIES_KEPT_DAYS })}>
        <DeliveriesTable onOpen={openDelivery} />
      </Section>
      {adding && <WebhookDialog onClose={() => setAdding(false)} onSaved={openWebhook} />}
      {webhookId && <WebhookDrawer id={webhookId} onOpenDelivery={openDelivery} onClose={() => openWebhook(null)} />}
      {deliveryId && <DeliveryDrawer id={deliveryId} onClose={() => openDelivery(null)} />}
    </>
  );
}
