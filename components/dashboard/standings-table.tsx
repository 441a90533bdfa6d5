import { useFormatter, useTranslations } from 'next-intl';
import { parseAsString, parseAsStringLiteral } from 'nuqs';
import { useApiQuery } from '@/components/api/hooks';
import { SelectedSitesBadge } from '@/components/connection/selected-sites';
import { NarrowRiskCounts, NotRead, useRiskColumns, withoutZeros } from '@/components/risk/risk-columns';
import { Avatar } from '@/components/ui/avatar';
import { Section } from '@/components/ui/section';
import type { Column } from '@/components/ui/table/column';
import { DataTable } from '@/components/ui/table/data-table';
import { ChoiceFilter, FilterBar, SearchFilter } from '@/components/ui/table/filters';
import { CellNote, RowLink } from '@/components/ui/table/row';
import { useTableState } from '@/components/ui/table/use-table-state';
import { RelativeTime } from '@/components/ui/time';
import { useDebounced } from '@/components/ui/use-debounced';
import { BLIND_SIGHTS, isBlind, SIGHTS } from '@/server/dashboard/vocabulary';
import { SightStatus } from './looks';
import { usePeriodDays } from './period';
import type { Standing } from './types';

const PAGE_SIZE = 15;
const SIGHT_FILTERS = ['blind', ...SIGHTS] as const;
const SORTS = { severity: 'desc', name: 'asc', opened: 'desc', fixed: 'desc', last_read_at: 'asc' } as const;
type Sort = keyof typeof SORTS;

export function StandingsTable() {
  const t = useTranslations('dashboard');
  const table = useTableState({
    filters: { q: parseAsString, sight: parseAsStringLiteral(SIGHT_FILTERS) },
    sorts: SORTS,
    defaultSort: 'severity',
    keepsScroll: true,
  });
  const { sight } = table.input;
  const query = useApiQuery(
    'listStandings',
    {
      ...table.input,
      limit: PAGE_SIZE,
      days: usePeriodDays(),
      q: useDebounced(table.filters.q ?? ''),
      sight: sight === 'blind' ? [...BLIND_SIGHTS] : sight,
    },
    { keepPrevious: true },
  );
  return (
    <div id="customers" className="scroll-mt-4">
      <Section title={t('customers.title')}>
        <div>
          <FilterBar state={table}>
            <SearchFilter
              label={t('customers.search')}
              value={table.filters.q}
              onChange={(q) => table.filterBy({ q })}
            />
            <ChoiceFilter
              label={t('coverage.title')}
              value={table.filters.sight}
              options={SIGHT_FILTERS.map((value) => ({ value, label: t(`sights.${value}`) }))}
              onChange={(next) => table.filterBy({ sight: next })}
            />
          </FilterBar>
          <DataTable label={t('customers.title')} columns={useColumns()} query={query} state={table} empty={null} />
        </div>
      </Section>
    </div>
  );
}

const countsOf = ({ sight, open }: Standing) => (isBlind(sight) ? withoutZeros(open) : open);

function useColumns(): Column<Standing, Sort>[] {
  const t = useTranslations('dashboard');
  const formatter = useFormatter();
  const movement = (figure: 'opened' | 'fixed' | 'swallowed'): Column<Standing, Sort> => ({
    header: t(`trend.figures.${figure}`),
    sort: figure === 'swallowed' ? undefined : figure,
    from: figure === 'swallowed' ? 'lg' : 'sm',
    className: `${figure === 'swallowed' ? 'w-21' : 'w-17'} px-1.5 text-center tabular-nums`,
    cell(row) {
      if (row[figure] > 0) return formatter.number(row[figure]);
      return isBlind(row.sight) ? <NotRead /> : <span className="text-muted text-xs">{formatter.number(0)}</span>;
    },
  });
  return [
    { header: t('customers.name'), sort: 'name', cell: (row) => <NameCell standing={row} /> },
    ...useRiskColumns<Standing, Sort>(countsOf, 'severity'),
    movement('opened'),
    movement('fixed'),
    movement('swallowed'),
    {
      header: t('coverage.title'),
      from: 'sm',
      className: 'w-44',
      cell: (row) => (
        <>
          <SightStatus sight={row.sight} />
          <CellNote className="pl-5">
            <SitesRead standing={row} />
          </CellNote>
        </>
      ),
    },
    {
      header: t('coverage.lastRead'),
      sort: 'last_read_at',
      from: 'lg',
      className: 'w-32',
      cell: ({ last_read_at }) => (last_read_at ? <RelativeTime value={last_read_at} /> : <NotRead />),
    },
  ];
}

function SitesRead({ standing: { sites, sight } }: { standing: Standing }) {
  const t = useTranslations('dashboard.customers');
  const total = sites.whole + sites.outdated + sites.partial + sites.unread;
  if (isBlind(sight)) return t('unknown');
  if (sites.whole < total) return t('someSites', { whole: sites.whole, total });
  return sight === 'whole' ? t('allSites', { total }) : t('otherGaps');
}

function NameCell({ standing }: { standing: Standing }) {
  const { id, name, selected_sites_only, open, sight, last_read_at } = standing;
  return (
    <div className="flex items-center gap-3">
      <Avatar name={name} className="@xl:grid hidden size-7 rounded-md text-xs" />
      <div className="min-w-0">
        <div className="flex flex-wrap items-center gap-x-2">
          <RowLink href={`/customers/${id}`}>{name}</RowLink>
          {selected_sites_only && <SelectedSitesBadge />}
        </div>
        <div className="@5xl:hidden flex items-center gap-2">
          <span className="@xl:hidden flex">
            <SightStatus sight={sight} />
          </span>
          <CellNote>{last_read_at && <RelativeTime value={last_read_at} />}</CellNote>
        </div>
        <NarrowRiskCounts counts={open} />
      </div>
    </div>
  );
}
