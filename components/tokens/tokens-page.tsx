'use client';

import { KeyRound, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { parseAsString } from 'nuqs';
import { useState } from 'react';
import { CustomerNames } from '@/components/access/customer-names';
import { useApiQuery } from '@/components/api/hooks';
import type { ApiToken } from '@/components/api/types';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import type { Column } from '@/components/ui/table/column';
import { DataTable } from '@/components/ui/table/data-table';
import { FilterBar, SearchFilter } from '@/components/ui/table/filters';
import { RowButton } from '@/components/ui/table/row';
import { useTableState } from '@/components/ui/table/use-table-state';
import { RelativeTime, Time } from '@/components/ui/time';
import { useDebounced } from '@/components/ui/use-debounced';
import { NewTokenDialog } from './new-token-dialog';
import { TokenDrawer } from './token-drawer';
import { TokenStatus } from './token-status';

const SORTS = { created_at: 'desc', name: 'asc', last_used_at: 'desc' } as const;

export function TokensPage() {
  const t = useTranslations('tokens');
  const table = useTableState({ filters: { q: parseAsString }, sorts: SORTS, defaultSort: 'created_at' });
  const query = useApiQuery(
    'listTokens',
    { ...table.input, q: useDebounced(table.filters.q ?? '') },
    { keepPrevious: true },
  );
  const [creating, setCreating] = useState(false);
  const [openId, setOpenId] = useState<string>();
  const open = query.data?.items.find(({ id }) => id === openId);
  const columns = useColumns(setOpenId);
  return (
    <>
      <PageHeader
        title={t('title')}
        description={t('description')}
        actions={
          <Button variant="primary" icon={Plus} onClick={() => setCreating(true)}>
            {t('new.action')}
          </Button>
        }
      />
      <div>
        <FilterBar state={table}>
          <SearchFilter label={t('search')} value={table.filters.q} onChange={(q) => table.filterBy({ q })} />
        </FilterBar>
        <DataTable
          label={t('title')}
          columns={columns}
          query={query}
          state={table}
          empty={<EmptyState icon={KeyRound} title={t('empty.title')} description={t('empty.description')} />}
        />
      </div>
      {creating && <NewTokenDialog onClose={() => setCreating(false)} />}
      {open && <TokenDrawer token={open} onClose={() => setOpenId(undefined)} />}
    </>
  );
}

function useColumns(onOpen: (id: string) => void): Column<ApiToken, keyof typeof SORTS>[] {
  const t = useTranslations();
  const never = <span className="text-muted">{t('access.never')}</span>;
  return [
    {
      header: t('tokens.name'),
      sort: 'name',
      cell: ({ id, name }) => <RowButton onClick={() => onOpen(id)}>{name}</RowButton>,
    },
    { header: t('access.role'), from: 'sm', className: 'w-28', cell: ({ role }) => t(`shell.roles.${role}`) },
    {
      header: t('access.customers'),
      from: 'md',
      className: 'w-48',
      cell: (token) => <CustomerNames brief ids={token.tenant_profile_ids} />,
    },
    {
      header: t('tokens.issued'),
      sort: 'created_at',
      from: 'lg',
      className: 'w-32',
      cell: ({ created_at }) => <Time value={created_at} format="date" />,
    },
    {
      header: t('tokens.lastUsed'),
      sort: 'last_used_at',
      from: 'sm',
      className: 'w-36',
      cell: ({ last_used_at: at }) => (at ? <RelativeTime value={at} /> : never),
    },
    {
      header: t('tokens.expires'),
      from: 'md',
      className: 'w-32',
      cell: ({ expires_at: at }) => (at ? <Time value={at} format="date" /> : never),
    },
    { header: t('tokens.status'), className: 'w-28', cell: (token) => <TokenStatus token={token} /> },
  ];
}
