'use client';

import { UserPlus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { parseAsString, parseAsStringLiteral } from 'nuqs';
import { useState } from 'react';
import { useApiQuery } from '@/components/api/hooks';
import { Button } from '@/components/ui/button';
import { PageHeader } from '@/components/ui/page-header';
import { ChoiceFilter, FilterBar, SearchFilter } from '@/components/ui/table/filters';
import { useTableState } from '@/components/ui/table/use-table-state';
import { useDebounced } from '@/components/ui/use-debounced';
import { ROLES } from '@/server/access/roles';
import { USER_STATES } from '@/server/users/vocabulary';
import { InviteDialog } from './user-dialogs';
import { UserDrawer } from './user-drawer';
import { UsersTable } from './users-table';

export function UsersPage() {
  const t = useTranslations();
  const table = useTableState({
    filters: { q: parseAsString, role: parseAsStringLiteral(ROLES), state: parseAsStringLiteral(USER_STATES) },
    sorts: { name: 'asc', role: 'desc', last_signed_in_at: 'desc' },
    defaultSort: 'name',
  });
  const query = useApiQuery(
    'listUsers',
    { ...table.input, q: useDebounced(table.filters.q ?? '') },
    { keepPrevious: true },
  );
  const [inviting, setInviting] = useState(false);
  const [openId, setOpenId] = useState<string>();
  const open = query.data?.items.find(({ id }) => id === openId);
  // A change can take the user out of the filtered list. The drawer must not come back with them later.
  if (openId && !open) setOpenId(undefined);
  return (
    <>
      <PageHeader
        title={t('users.title')}
        description={t('users.description')}
        actions={
          <Button variant="primary" icon={UserPlus} onClick={() => setInviting(true)}>
            {t('users.invite.action')}
          </Button>
        }
      />
      <div>
        <FilterBar state={table}>
          <SearchFilter label={t('users.search')} value={table.filters.q} onChange={(q) => table.filterBy({ q })} />
          <ChoiceFilter
            label={t('access.role')}
            value={table.filters.role}
            options={ROLES.map((value) => ({ value, label: t(`shell.roles.${value}`) }))}
            onChange={(role) => table.filterBy({ role })}
          />
          <ChoiceFilter
            label={t('users.status')}
            value={table.filters.state}
            options={USER_STATES.map((value) => ({ value, label: t(`users.states.${value}`) }))}
            onChange={(state) => table.filterBy({ state })}
          />
        </FilterBar>
        <UsersTable query={query} state={table} onOpen={setOpenId} />
      </div>
      {inviting && <InviteDialog onClose={() => setInviting(false)} />}
      {open && <UserDrawer user={open} onClose={() => setOpenId(undefined)} />}
    </>
  );
}
