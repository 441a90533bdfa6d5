import { Send } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { parseAsString, parseAsStringLiteral } from 'nuqs';
import { useApiQuery, useRefreshOnChange } from '@/components/api/hooks';
import { RiskSummary } from '@/components/risk/risk';
import { EmptyState } from '@/components/ui/empty-state';
import type { Column } from '@/components/ui/table/column';
import { DataTable } from '@/components/ui/table/data-table';
import { ChoiceFilter, FilterBar } from '@/components/ui/table/filters';
import { CellNote, RowButton } from '@/components/ui/table/row';
import { useTableState } from '@/components/ui/table/use-table-state';
import { RelativeTime } from '@/components/ui/time';
import { DELIVERY_STATUSES } from '@/server/alerts/vocabulary';
import { DeliveryStatus, isUnderWay, progressOf, useDeliveryTitle } from './delivery';
import type { Delivery } from './types';

const FILTERS = { webhook_id: parseAsString, status: parseAsStringLiteral(DELIVERY_STATUSES) };

export function DeliveriesTable({ onOpen }: { onOpen: (id: string) => void }) {
  const t = useTranslations('alerts');
  const table = useTableState({ filters: FILTERS, sorts: { created_at: 'desc' }, defaultSort: 'created_at' });
  const query = useApiQuery('listDeliveries', table.input, {
    keepPrevious: true,
    liveWhile: ({ items }) => items.some(isUnderWay),
  });
  useRefreshOnChange(progressOf(query.data?.items));
  const webhooks = useApiQuery('listWebhooks', { limit: 1000 }).data?.items ?? [];
  return (
    <div>
      {(webhooks.length > 0 || table.filtered) && (
        <FilterBar state={table}>
          <ChoiceFilter
            label={t('webhooks.one')}
            value={table.filters.webhook_id}
            options={webhooks.map(({ id, name }) => ({ value: id, label: name }))}
            onChange={(webhook_id) => table.filterBy({ webhook_id })}
          />
          <ChoiceFilter
            label={t('deliveries.status')}
            value={table.filters.status}
            options={DELIVERY_STATUSES.map((value) => ({ value, label: t(`deliveries.states.${value}`) }))}
            onChange={(status) => table.filterBy({ status })}
          />
        </FilterBar>
      )}
      <DataTable
        label={t('deliveries.title')}
        columns={useColumns(onOpen)}
        query={query}
        state={table}
        empty={
          <EmptyState icon={Send} title={t('deliveries.empty.title')} description={t('deliveries.empty.description')} />
        }
      />
    </div>
  );
}

function useColumns(onOpen: (id: string) => void): Column<Delivery, 'created_at'>[] {
  const t = useTranslations('alerts.deliveries');
  const titleOf = useDeliveryTitle();
  return [
    {
      header: t('message'),
      cell: (delivery) => (
        <>
          <RowButton onClick={() => onOpen(delivery.id)}>{titleOf(delivery)}</RowButton>
          <CellNote>{delivery.webhook_name}</CellNote>
        </>
      ),
    },
    {
      header: t('findings'),
      from: 'md',
      className: 'w-84',
      cell: ({ alert }) => <RiskSummary counts={alert.counts} />,
    },
    {
      header: t('created'),
      sort: 'created_at',
      from: 'sm',
      className: 'w-36',
      cell: ({ created_at }) => <RelativeTime value={created_at} />,
    },
    {
      header: t('status'),
      className: 'w-32',
      cell: (delivery) => (
        <>
          <DeliveryStatus delivery={delivery} />
          {delivery.problem && delivery.response_status && (
            <CellNote>{t('httpStatus', { status: String(delivery.response_status) })}</CellNote>
          )}
        </>
      ),
    },
  ];
}
