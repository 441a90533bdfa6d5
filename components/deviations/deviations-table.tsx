import { EyeOff, Hourglass, Radar, ShieldCheck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useQueryState } from 'nuqs';
import { useApiQuery } from '@/components/api/hooks';
import type { Deviation, Scan } from '@/components/api/types';
import { placeName } from '@/components/places/place';
import { PlaceCell } from '@/components/places/place-cell';
import { countsIfRead, isActive } from '@/components/scans/scan-state';
import { Badge } from '@/components/ui/badge';
import { EmptyState } from '@/components/ui/empty-state';
import type { Column } from '@/components/ui/table/column';
import { DataTable } from '@/components/ui/table/data-table';
import { CellNote, RowButton } from '@/components/ui/table/row';
import { useDebounced } from '@/components/ui/use-debounced';
import { DeviationRisk, PrincipalName, Reach } from './deviation';
import { DeviationDrawer } from './deviation-drawer';
import { DeviationFilters } from './deviation-filters';
import { PRINCIPAL_ICONS } from './icons';
import type { DeviationsState } from './use-deviations-state';

export function DeviationsTable({ scan, state }: { scan: Scan; state: DeviationsState }) {
  const t = useTranslations('deviations');
  const [openedId, open] = useQueryState('deviation');
  const query = useApiQuery(
    'listDeviations',
    { ...state.input, id: scan.id, q: useDebounced(state.filters.q ?? '') },
    { keepPrevious: true, liveWhile: () => isActive(scan) },
  );

  const columns: Column<Deviation, DeviationsState['sort']>[] = [
    {
      header: t('risk'),
      sort: 'risk',
      className: 'w-24 pr-0',
      cell: (deviation) => <DeviationRisk deviation={deviation} />,
    },
    {
      header: t('object'),
      sort: 'object_url',
      cell: (deviation) => <ObjectCell deviation={deviation} onOpen={() => open(deviation.id)} />,
    },
    {
      header: t('type'),
      sort: 'object_type',
      from: 'lg',
      className: 'w-24 text-muted',
      cell: ({ object_type }) => t(`objectTypes.${object_type}`),
    },
    {
      header: t('principal'),
      sort: 'principal',
      from: 'sm',
      className: 'w-[30%]',
      cell: (deviation) => <PrincipalCell deviation={deviation} />,
    },
    { header: t('role'), sort: 'role_name', from: 'sm', className: 'w-32', cell: ({ role_name }) => role_name },
  ];

  return (
    <>
      <DeviationFilters state={state} />
      <DataTable
        label={t('title')}
        columns={columns}
        query={query}
        state={state}
        empty={<NoDeviations scan={scan} />}
      />
      {openedId && (
        <DeviationDrawer
          scanId={scan.id}
          id={openedId}
          listed={query.data?.items.find(({ id }) => id === openedId)}
          onClose={() => open(null)}
        />
      )}
    </>
  );
}

function ObjectCell({ deviation, onOpen }: { deviation: Deviation; onOpen: () => void }) {
  const t = useTranslations('deviations');
  const { folded_count, role_name } = deviation;
  const summary = (
    <>
      <PrincipalName deviation={deviation} /> · {role_name}
    </>
  );
  return (
    <PlaceCell place={deviation} summary={summary}>
      <RowButton onClick={onOpen}>{placeName(deviation)}</RowButton>
      {folded_count > 0 && (
        <span className="flex @max-xl:hidden">
          <Badge>{t('foldedShort', { count: folded_count })}</Badge>
        </span>
      )}
    </PlaceCell>
  );
}

function PrincipalCell({ deviation }: { deviation: Deviation }) {
  const Icon = PRINCIPAL_ICONS[deviation.principal_kind];
  return (
    <div className="flex items-center gap-2.5">
      <Icon className="text-muted" />
      <div className="min-w-0">
        <div className="truncate">
          <PrincipalName deviation={deviation} />
        </div>
        <CellNote>
          <Reach deviation={deviation} />
        </CellNote>
      </div>
    </div>
  );
}

const EMPTY_ICONS = { waiting: Hourglass, running: Radar, nothingRead: EyeOff, partlyRead: EyeOff, clean: ShieldCheck };

/** An empty table is good news only when everything was read. */
function whyEmpty(scan: Scan): keyof typeof EMPTY_ICONS {
  if (isActive(scan)) return countsIfRead(scan) ? 'running' : 'waiting';
  if (!countsIfRead(scan)) return 'nothingRead';
  return scan.status === 'completed' ? 'clean' : 'partlyRead';
}

function NoDeviations({ scan }: { scan: Scan }) {
  const t = useTranslations('deviations.empty');
  const reason = whyEmpty(scan);
  return (
    <EmptyState icon={EMPTY_ICONS[reason]} title={t(`${reason}.title`)} description={t(`${reason}.description`)} />
  );
}
