import { useParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { useApiQuery } from '@/components/api/hooks';
import { RISK_TONES } from '@/components/risk/risk';
import { sitePath } from '@/components/targets/target';
import { Dot } from '@/components/ui/badge';
import type { PickerMatches } from '@/components/ui/picker';
import { ChoiceFilter, FilterBar, PickerFilter, SearchFilter } from '@/components/ui/table/filters';
import { RISKS } from '@/server/scans/vocabulary';
import { OBJECT_TYPES } from '@/server/sources/sharepoint/vocabulary';
import type { DeviationsState } from './use-deviations-state';

const SITES_SHOWN = 30;

/** The sites of the page's scan that were read. An empty table for any other would look like a clean one. */
function useSiteMatches(q: string): PickerMatches {
  const { id } = useParams<{ id: string }>();
  const input = { id, q, status: ['completed', 'partial'], limit: SITES_SHOWN };
  const { data, error, isPlaceholderData } = useApiQuery('listTargets', input, { keepPrevious: true });
  return {
    options: data?.items.map(({ site_url }) => ({ value: site_url, label: sitePath(site_url) })),
    more: Boolean(data?.next_cursor),
    outdated: isPlaceholderData,
    error,
  };
}

export function DeviationFilters({ state }: { state: DeviationsState }) {
  const t = useTranslations();
  const { filters, filterBy } = state;

  return (
    <FilterBar state={state}>
      <SearchFilter label={t('deviations.search')} value={filters.q} onChange={(q) => filterBy({ q })} />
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
        options={RISKS.map((value) => ({
          value,
          label: t(`risk.names.${value}`),
          icon: <Dot tone={RISK_TONES[value]} className="mx-1 size-2" />,
        }))}
        onChange={(risk) => filterBy({ risk })}
      />
      <ChoiceFilter
        label={t('deviations.type')}
        value={filters.object_type}
        options={OBJECT_TYPES.map((value) => ({ value, label: t(`deviations.objectTypes.${value}`) }))}
        onChange={(object_type) => filterBy({ object_type })}
      />
    </FilterBar>
  );
}
