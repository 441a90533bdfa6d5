'use client';

import { EyeOff, Users } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { parseAsString, parseAsStringLiteral } from 'nuqs';
import { apiUrl } from '@/components/api/client';
import { useApiQuery } from '@/components/api/hooks';
import { useCurrentCustomer } from '@/components/customers/customer-layout';
import { accessAddress } from '@/components/reach/addresses';
import { PartyBadges, StaleBadge } from '@/components/reach/badges';
import { ExportButton, Toolbar } from '@/components/reach/toolbar';
import { EmptyState } from '@/components/ui/empty-state';
import type { Column } from '@/components/ui/table/column';
import { DataTable } from '@/components/ui/table/data-table';
import { ChoiceFilter, FilterBar, SearchFilter } from '@/components/ui/table/filters';
import { CellNote, RowLink } from '@/components/ui/table/row';
import { useTableState } from '@/components/ui/table/use-table-state';
import { RelativeTime } from '@/components/ui/time';
import { useDebounced } from '@/components/ui/use-debounced';
import type { OperationOutput } from '@/server/api/handlers';
import { UsersUnreadNotice } from './users-unread-notice';

type Answer = OperationOutput<'listDirectoryUsers'>;
type DirectoryUser = Answer['items'][number];

const KINDS = ['member', 'guest'] as const;
const ENABLED = ['true', 'false'] as const;

export function DirectoryPage() {
  const t = useTranslations('directory');
  const { id } = useCurrentCustomer();
  const state = useTableState({
    filters: { q: parseAsString, kind: parseAsStringLiteral(KINDS), enabled: parseAsStringLiteral(ENABLED) },
    sorts: { name: 'asc', job_title: 'asc', department: 'asc' },
    defaultSort: 'name',
  });
  const { filters, filterBy, input } = state;
  const question = { id, kind: input.kind, enabled: input.enabled, q: useDebounced(filters.q ?? '') };
  const query = useApiQuery('listDirectoryUsers', { ...input, ...question }, { keepPrevious: true });
  const directory = query.data?.directory;
  const why = directory ? (directory.problem ? 'failed' : 'none') : 'notYet';

  const columns: Column<DirectoryUser, typeof state.sort>[] = [
    {
      header: t('name'),
      sort: 'name',
      cell: (user) => <UserCell user={user} href={accessAddress(id, { user: user.upn })} />,
    },
    { header: t('jobTitle'), sort: 'job_title', from: 'sm', className: 'w-[26%]', cell: (user) => user.job_title },
    { header: t('department'), sort: 'department', from: 'sm', className: 'w-[22%]', cell: (user) => user.department },
  ];

  return (
    <div className="flex flex-col gap-3">
      <UsersUnreadNotice directory={directory} />
      {directory && !directory.problem && (
        <p className="text-muted text-xs">
          {t.rich('read', { time: () => <RelativeTime key="read" value={directory.read_at} /> })}
        </p>
      )}
      <div>
        <Toolbar>
          <FilterBar state={state}>
            <SearchFilter label={t('search')} value={filters.q} onChange={(q) => filterBy({ q })} />
            <ChoiceFilter
              label={t('kind')}
              value={filters.kind}
              options={KINDS.map((value) => ({ value, label: t(`kinds.${value}`) }))}
              onChange={(kind) => filterBy({ kind })}
            />
            <ChoiceFilter
              label={t('account')}
              value={filters.enabled}
              options={ENABLED.map((value) => ({ value, label: t(value === 'true' ? 'enabled' : 'disabled') }))}
              onChange={(enabled) => filterBy({ enabled })}
            />
          </FilterBar>
          <ExportButton hrefOf={(format) => apiUrl('exportDirectoryUsers', { ...question, format })} />
        </Toolbar>
        <DataTable
          label={t('title')}
          columns={columns}
          query={query}
          state={state}
          empty={
            <EmptyState
              icon={why === 'none' ? Users : EyeOff}
              title={t(`empty.${why}.title`)}
              description={t(`empty.${why}.description`)}
            />
          }
        />
      </div>
    </div>
  );
}

function UserCell({ user, href }: { user: DirectoryUser; href: string }) {
  const { name, upn, email, job_title, department, is_guest, enabled, stale } = user;
  return (
    <>
      <div className="flex items-center gap-2">
        <RowLink href={href}>{name}</RowLink>
        <PartyBadges
          kind={is_guest ? 'guest' : 'user'}
          standing={enabled === false ? 'disabled' : null}
          group_state={null}
        />
        <StaleBadge stale={stale} />
      </div>
      <CellNote title={upn}>{is_guest ? (email ?? upn) : upn}</CellNote>
      <CellNote className="@xl:hidden text-ink">{[job_title, department].filter(Boolean).join(' · ')}</CellNote>
    </>
  );
}
