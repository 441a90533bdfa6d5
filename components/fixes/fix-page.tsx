'use client';

import { Wrench } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { parseAsStringLiteral, useQueryState } from 'nuqs';
import { useApiQuery } from '@/components/api/hooks';
import { placeAt } from '@/components/places/place';
import { PlaceLine } from '@/components/places/place-line';
import { PageQuery } from '@/components/shell/page-query';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import type { Column } from '@/components/ui/table/column';
import { DataTable } from '@/components/ui/table/data-table';
import { ChoiceFilter, FilterBar } from '@/components/ui/table/filters';
import { CellNote, RowButton } from '@/components/ui/table/row';
import { useTableState } from '@/components/ui/table/use-table-state';
import { Time } from '@/components/ui/time';
import { ITEM_STATES } from '@/server/fixes/vocabulary';
import { CancelFixButton, FixProgress, useLiveFix } from './fix-progress';
import { StateOfItem, StatusOfFix, Tally } from './fix-status';
import { ItemDrawer } from './item-drawer';
import { useFixNames } from './names';
import type { Fix, FixItem } from './types';

export function FixPage({ id }: { id: string }) {
  const t = useTranslations('fixes');
  const { nameOf, scopeOf } = useFixNames();
  return (
    <PageQuery query={useLiveFix(id)}>
      {(fix) => (
        <>
          <PageHeader
            title={nameOf(fix)}
            trail={[{ label: t('title'), href: '/fixes' }]}
            status={
              <span role="status">
                <StatusOfFix status={fix.status} />
              </span>
            }
            description={
              <>
                {scopeOf(fix)} · {t('askedBy', { name: fix.requested_by })} · <Time value={fix.created_at} />
              </>
            }
            actions={<CancelFixButton fix={fix} />}
          />
          <FixProgress fix={fix} />
          <Items fix={fix} />
        </>
      )}
    </PageQuery>
  );
}

function Items({ fix }: { fix: Fix }) {
  const t = useTranslations('fixes');
  const table = useTableState({
    filters: { state: parseAsStringLiteral(ITEM_STATES) },
    sorts: { position: 'asc' },
    defaultSort: 'position',
  });
  const [openId, setOpenId] = useQueryState('item');
  const query = useApiQuery('listFixItems', { id: fix.id, ...table.input }, { keepPrevious: true });
  const open = query.data?.items.find(({ id }) => id === openId);
  const states = ITEM_STATES.filter((state) => fix.counts[state] > 0 || state === table.filters.state);

  const columns: Column<FixItem, 'position'>[] = [
    {
      header: t('columns.finding'),
      cell: (item) => (
        <>
          <RowButton onClick={() => setOpenId(item.id)}>{item.summary}</RowButton>
          <PlaceLine
            place={placeAt(item.subject)}
            before={fix.tenant_names.length > 1 ? item.tenant_name : undefined}
          />
          <div className="@xl:hidden">
            <StateOfItem state={item.state} />
          </div>
        </>
      ),
    },
    {
      header: t('columns.action'),
      from: 'md',
      className: 'w-44',
      cell: ({ action }) => action && t(`actions.${action}`),
    },
    {
      header: t('columns.result'),
      from: 'sm',
      className: 'w-[30%]',
      cell: ({ state, reason }) => (
        <>
          <StateOfItem state={state} />
          {reason && <CellNote title={reason}>{reason}</CellNote>}
        </>
      ),
    },
  ];
  return (
    <div>
      <FilterBar state={table}>
        <ChoiceFilter
          label={t('columns.result')}
          value={table.filters.state}
          options={states.map((value) => ({ value, label: t(`states.${value}`) }))}
          onChange={(state) => table.filterBy({ state })}
        />
        <p className="order-last ml-auto text-muted">
          <Tally counts={fix.counts} />
        </p>
      </FilterBar>
      <DataTable
        label={t('item.list')}
        columns={columns}
        query={query}
        state={table}
        empty={<EmptyState icon={Wrench} title={t('item.none')} />}
      />
      {open && <ItemDrawer item={open} onClose={() => setOpenId(null)} />}
    </div>
  );
}
