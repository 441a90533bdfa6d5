'use client';

import { ScrollText } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { apiUrl } from '@/components/api/client';
import { useApiQuery } from '@/components/api/hooks';
import type { AuditEntry } from '@/components/api/types';
import { useCustomer } from '@/components/customers/queries';
import { EmptyState } from '@/components/ui/empty-state';
import { ExportFormats, ExportMenu } from '@/components/ui/export-menu';
import { PageHeader } from '@/components/ui/page-header';
import type { Column } from '@/components/ui/table/column';
import { DataTable } from '@/components/ui/table/data-table';
import { CellNote, RowButton } from '@/components/ui/table/row';
import { Time } from '@/components/ui/time';
import { useDebounced } from '@/components/ui/use-debounced';
import { AuditDrawer } from './audit-drawer';
import { AuditFilters, useAuditState } from './audit-filters';
import { useActionLabel } from './use-action-label';

export function AuditPage() {
  const t = useTranslations('audit');
  const table = useAuditState();
  const query = useApiQuery(
    'listAuditEntries',
    { ...table.input, q: useDebounced(table.filters.q ?? '') },
    { keepPrevious: true },
  );
  const [open, setOpen] = useState<AuditEntry>();
  const columns = useColumns(setOpen);

  const customerId = table.filters.tenant_profile_id;
  const customer = useCustomer(customerId);
  const nameInLog = query.data?.items.find((entry) => entry.tenant_profile_id === customerId)?.tenant_name;
  const { sort, order, cursor, limit, ...filters } = table.input;
  return (
    <>
      <PageHeader
        title={t('title')}
        description={t('description')}
        actions={
          <ExportMenu>
            <ExportFormats
              label={t(table.filtered ? 'export.filtered' : 'export.all')}
              hrefOf={(format) => apiUrl('exportAudit', { ...filters, format })}
            />
          </ExportMenu>
        }
      />
      <div>
        <AuditFilters
          state={table}
          customerName={customer.isError ? (nameInLog ?? t('deletedCustomer')) : customer.data?.name}
        />
        <DataTable
          label={t('title')}
          columns={columns}
          query={query}
          state={table}
          empty={<EmptyState icon={ScrollText} title={t('empty')} />}
        />
      </div>
      {open && <AuditDrawer entry={open} onClose={() => setOpen(undefined)} />}
    </>
  );
}

function useColumns(onOpen: (entry: AuditEntry) => void): Column<AuditEntry, 'at'>[] {
  const t = useTranslations('audit');
  const labelOf = useActionLabel();
  return [
    {
      header: t('what'),
      cell: (entry) => (
        <>
          <RowButton onClick={() => onOpen(entry)}>{labelOf(entry.action)}</RowButton>
          <CellNote>{entry.subject_name}</CellNote>
          <CellNote className="@xl:hidden">
            {entry.actor_name} · <Time value={entry.at} />
          </CellNote>
        </>
      ),
    },
    {
      header: t('who'),
      from: 'sm',
      className: 'w-1/4',
      cell: ({ actor_name, actor_kind }) => (
        <>
          {actor_name} {actor_kind !== 'user' && <span className="text-muted">· {t(`actors.${actor_kind}`)}</span>}
        </>
      ),
    },
    {
      header: t('customer'),
      from: 'md',
      className: 'w-1/4',
      cell: ({ tenant_profile_id, tenant_name }) => tenant_profile_id && (tenant_name ?? t('deletedCustomer')),
    },
    {
      header: t('when'),
      sort: 'at',
      from: 'sm',
      className: 'w-48 tabular-nums',
      cell: ({ at }) => <Time value={at} format="precise" />,
    },
  ];
}
