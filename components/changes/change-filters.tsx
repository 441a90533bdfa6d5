import { useTranslations } from 'next-intl';
import { useApiQuery } from '@/components/api/hooks';
import { useCurrentCustomer } from '@/components/customers/customer-layout';
import { sitePath } from '@/components/targets/target';
import type { PickerMatches } from '@/components/ui/picker';
import { ChoiceFilter, FilterBar, PickerFilter, SearchFilter } from '@/components/ui/table/filters';
import { RISKS } from '@/server/scans/vocabulary';
import { CHANGE_KINDS, CHANGE_SUBJECTS } from '@/server/sources/sharepoint/changes/vocabulary';
import type { Changes, ChangesState } from './use-changes-state';

const SITES_SHOWN = 30;

function useSiteMatches(q: string): PickerMatches {
  const input = { id: useCurrentCustomer().id, q, sort: 'site', order: 'asc', limit: SITES_SHOWN } as const;
  const { data, error, isPlaceholderData } = useApiQuery('listSiteStandings', input, { keepPrevious: true });
  return {
    options: data?.items.map(({ site_url }) => ({ value: site_url, label: sitePath(site_url) })),
    more: Boolean(data?.next_cursor),
    outdated: isPlaceholderData,
    error,
  };
}

export function ChangeFilters({ table, counts }: { table: ChangesState['table']; counts?: Changes['counts'] }) {
  const t = useTranslations();
  const { filters, filterBy } = table;
  return (
    <FilterBar state={table}>
      <SearchFilter label={t('changes.search')} value={filters.q} onChange={(q) => filterBy({ q })} />
      <ChoiceFilter
        label={t('changes.columns.kind')}
        value={filters.kind}
        options={CHANGE_KINDS.map((value) => {
          const kind = t(`changes.kinds.${value}`);
          return { value, label: counts ? t('changes.kindWithCount', { kind, count: counts[value] }) : kind };
        })}
        onChange={(kind) => filterBy({ kind })}
      />
      <ChoiceFilter
        label={t('changes.subject')}
        value={filters.subject}
        options={CHANGE_SUBJECTS.map((value) => ({ value, label: t(`changes.subjects.${value}`) }))}
        onChange={(subject) => filterBy({ subject })}
      />
      <PickerFilter
        label={t('deviations.site')}
        searchLabel={t('deviations.findSite')}
        value={filters.site_url}
        chosen={filters.site_url ? sitePath(filters.site_url) : undefined}
        useMatches={useSiteMatches}
        onChange={(site_url) => filterBy({ site_url })}
      />
      <ChoiceFilter
        label={t('risk.label')}
        value={filters.risk}
        options={RISKS.map((value) => ({ value, label: t(`risk.names.${value}`) }))}
        onChange={(risk) => filterBy({ risk })}
      />
    </FilterBar>
  );
}
