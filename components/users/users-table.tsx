import type { UseQueryResult } from '@tanstack/react-query';
import { Users } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { CustomerNames } from '@/components/access/customer-names';
import type { User } from '@/components/api/types';
import { Avatar } from '@/components/ui/avatar';
import { EmptyState } from '@/components/ui/empty-state';
import type { Column } from '@/components/ui/table/column';
import { DataTable } from '@/components/ui/table/data-table';
import type { Page } from '@/components/ui/table/pagination';
import { CellNote, RowButton } from '@/components/ui/table/row';
import type { TableControls } from '@/components/ui/table/use-table-state';
import { RelativeTime } from '@/components/ui/time';
import { SignInMethods, UserStatus } from './user-status';

type Sort = 'name' | 'role' | 'last_signed_in_at';

interface UsersTableProps {
  query: UseQueryResult<Page<User>>;
  state: TableControls<Sort>;
  onOpen: (id: string) => void;
}

export function UsersTable({ query, state, onOpen }: UsersTableProps) {
  const t = useTranslations();
  const columns: Column<User, Sort>[] = [
    {
      header: t('users.name'),
      sort: 'name',
      cell: ({ id, name, email }) => (
        <div className="flex items-center gap-3">
          <Avatar name={name} className="@xl:grid hidden size-7 rounded-full text-xs" />
          <div className="min-w-0">
            <RowButton onClick={() => onOpen(id)}>{name}</RowButton>
            <CellNote>{email}</CellNote>
          </div>
        </div>
      ),
    },
    {
      header: t('access.role'),
      sort: 'role',
      from: 'sm',
      className: 'w-28',
      cell: ({ role }) => t(`shell.roles.${role}`),
    },
    {
      header: t('access.customers'),
      from: 'md',
      className: 'w-48',
      cell: (user) => <CustomerNames brief ids={user.tenant_profile_ids} />,
    },
    { header: t('users.signsInWith'), from: 'lg', className: 'w-56', cell: (user) => <SignInMethods user={user} /> },
    {
      header: t('users.lastSignIn'),
      sort: 'last_signed_in_at',
      from: 'md',
      className: 'w-36',
      cell: ({ last_signed_in_at: at }) =>
        at ? <RelativeTime value={at} /> : <span className="text-muted">{t('access.never')}</span>,
    },
    { header: t('users.status'), className: 'w-32', cell: (user) => <UserStatus user={user} /> },
  ];
  const empty = <EmptyState icon={Users} title={t('users.empty')} />;
  return <DataTable label={t('users.title')} columns={columns} query={query} state={state} empty={empty} />;
}
