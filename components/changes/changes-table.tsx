import type { UseQueryResult } from '@tanstack/react-query';
import { CircleDashed, Equal } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useQueryState } from 'nuqs';
import { PlaceLine } from '@/components/places/place-line';
import { RiskBadge } from '@/components/risk/risk';
import { siteName, sitePath } from '@/components/targets/target';
import { EmptyState } from '@/components/ui/empty-state';
import type { Column } from '@/components/ui/table/column';
import { DataTable } from '@/components/ui/table/data-table';
import { CellNote, RowButton } from '@/components/ui/table/row';
import { Time } from '@/components/ui/time';
import { ChangeDrawer } from './change-drawer';
import { KindStatus, StateText } from './change-parts';
import { useChangeWords } from './use-change-words';
import type { Change, ChangeSort, Changes, ChangesState } from './use-changes-state';

export function ChangesTable({ query, table }: { query: UseQueryResult<Changes>; table: ChangesState['table'] }) {
  const t = useTranslations('changes');
  const [openedId, open] = useQueryState('change');
  const opened = query.data?.items.find(({ id }) => id === openedId);
  const emptiness = query.data?.compared ? 'same' : 'notCompared';
  return (
    <>
      <DataTable
        label={t('title')}
        columns={useColumns(open)}
        query={query}
        // With nothing read, no filter is to blame for the empty table.
        state={{ ...table, filtered: table.filtered && emptiness === 'same' }}
        empty={
          <EmptyState
            icon={emptiness === 'same' ? Equal : CircleDashed}
            title={t(`empty.${emptiness}.title`)}
            description={t(`empty.${emptiness}.text`)}
          />
        }
      />
      {opened && <ChangeDrawer change={opened} onClose={() => open(null)} />}
    </>
  );
}

function Where({ change: { subject, object, group_name, site_url, site_title } }: { change: Change }) {
  if (!site_url) return <CellNote>{group_name}</CellNote>;
  if (subject === 'site') return <CellNote>{sitePath(site_url)}</CellNote>;
  if (group_name && !object) return <CellNote>{`${siteName(site_url, site_title)} · ${group_name}`}</CellNote>;
  return <PlaceLine place={{ object_url: object?.url ?? site_url, site_url, site_title }} />;
}

function useColumns(open: (id: string) => void): Column<Change, ChangeSort>[] {
  const t = useTranslations('changes');
  const { titleOf } = useChangeWords();
  const stateColumn = (side: 'before' | 'after'): Column<Change, ChangeSort> => ({
    header: t(`columns.${side}`),
    from: 'md',
    className: 'w-44',
    cell: (change) => (
      <p className="wrap-anywhere line-clamp-2 whitespace-normal">
        <StateText change={change} side={side} />
      </p>
    ),
  });
  return [
    {
      header: t('columns.kind'),
      from: 'sm',
      className: 'w-46',
      cell: ({ kind, subject }) => (
        <>
          <KindStatus kind={kind} />
          <CellNote className="pl-5">{t(`subjects.${subject}`)}</CellNote>
        </>
      ),
    },
    {
      header: t('columns.what'),
      sort: 'place',
      cell: (change) => (
        <>
          <div className="@xl:hidden flex items-center gap-2">
            <KindStatus kind={change.kind} />
            <CellNote>{t(`subjects.${change.subject}`)}</CellNote>
          </div>
          <RowButton onClick={() => open(change.id)}>{titleOf(change)}</RowButton>
          <Where change={change} />
        </>
      ),
    },
    stateColumn('before'),
    stateColumn('after'),
    {
      header: t('columns.risk'),
      sort: 'risk',
      className: 'w-25',
      cell: ({ risk }) => risk && <RiskBadge risk={risk} />,
    },
    {
      header: t('columns.seen'),
      sort: 'seen_at',
      from: 'sm',
      className: 'w-29',
      cell: ({ seen_at }) => <Time value={seen_at} format="date" />,
    },
  ];
}
