import { BellRing } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { CustomerNames } from '@/components/access/customer-names';
import { useApiQuery } from '@/components/api/hooks';
import { EmptyState } from '@/components/ui/empty-state';
import type { Column } from '@/components/ui/table/column';
import { DataTable } from '@/components/ui/table/data-table';
import { CellNote, RowButton } from '@/components/ui/table/row';
import { useTableState } from '@/components/ui/table/use-table-state';
import { RelativeTime } from '@/components/ui/time';
import type { Webhook } from './types';
import { WebhookStatus } from './webhook-status';

export function WebhooksTable({ onOpen }: { onOpen: (id: string) => void }) {
  const t = useTranslations('alerts.webhooks');
  const table = useTableState({ filters: {}, sorts: { name: 'asc' }, defaultSort: 'name', prefix: 'webhooks_' });
  const query = useApiQuery('listWebhooks', table.input, { keepPrevious: true });
  return (
    <DataTable
      label={t('title')}
      columns={useColumns(onOpen)}
      query={query}
      state={table}
      empty={<EmptyState icon={BellRing} title={t('empty.title')} description={t('empty.description')} />}
    />
  );
}

function useColumns(onOpen: (id: string) => void): Column<Webhook, 'name'>[] {
  const t = useTranslations('alerts');
  const access = useTranslations('access');
  return [
    {
      header: t('webhooks.name'),
      sort: 'name',
      cell: ({ id, name, host, recipients }) => (
        <>
          <RowButton onClick={() => onOpen(id)}>{name}</RowButton>
          <CellNote>{host ?? recipients?.join(', ')}</CellNote>
        </>
      ),
    },
    { header: t('webhooks.format'), from: 'sm', className: 'w-32', cell: ({ format }) => t(`formats.${format}`) },
    {
      header: t('webhooks.severity'),
      from: 'md',
      className: 'w-40',
      cell: ({ min_severity }) => t(`severities.${min_severity}`),
    },
    {
      header: access('customers'),
      from: 'md',
      className: 'w-44',
      cell: (webhook) => <CustomerNames brief ids={webhook.tenant_profile_ids} />,
    },
    {
      header: t('webhooks.lastDelivered'),
      from: 'sm',
      className: 'w-36',
      cell: ({ last_delivered_at: at }) =>
        at ? <RelativeTime value={at} /> : <span className="text-muted">{access('never')}</span>,
    },
    {
      header: t('webhooks.status'),
      className: 'w-32',
      cell: (webhook) => (
        <>
          <WebhookStatus webhook={webhook} />
          {webhook.failed_count > 0 && (
            <CellNote>{t('webhooks.undelivered', { count: webhook.failed_count })}</CellNote>
          )}
        </>
      ),
    },
  ];
}
