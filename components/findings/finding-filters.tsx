import { useTranslations } from 'next-intl';
import { useApiQuery } from '@/components/api/hooks';
import { useCustomer, useCustomerMatches } from '@/components/customers/queries';
import type { PickerMatches } from '@/components/ui/picker';
import { ChoiceFilter, FilterBar, PickerFilter, SearchFilter } from '@/components/ui/table/filters';
import { FINDING_GROUPINGS, FINDING_SOURCES, type FindingGrouping, RESOLUTIONS } from '@/server/findings/vocabulary';
import { RISKS } from '@/server/scans/vocabulary';
import { type FindingsState, PERIODS_IN_DAYS } from './use-findings-state';
import { useGroupName } from './use-group-name';

const MATCHES_SHOWN = 20;

/** Severity is set by the cards and the source by links, so those have a chip only while they are set. */
export function FindingFilters({ state }: { state: FindingsState }) {
  const t = useTranslations('findings');
  const tShared = useTranslations();
  const { filters, filterBy, view } = state;
  const customer = useCustomer(filters.customer);
  const checks = useApiQuery('listChecks', {}).data?.items ?? [];
  const checkOptions = checks.map(({ id, title }) => ({ value: id, label: title }));
  if (filters.check && !checks.some(({ id }) => id === filters.check))
    checkOptions.push({ value: filters.check, label: filters.check });

  return (
    <FilterBar state={state}>
      <SearchFilter label={t('filters.search')} value={filters.q} onChange={(q) => filterBy({ q })} />
      <PickerFilter
        label={t('fields.customer')}
        searchLabel={tShared('customers.find')}
        value={filters.customer}
        chosen={customer.isError ? tShared('scans.unknownCustomer') : customer.data?.name}
        useMatches={useCustomerMatches}
        onChange={(customer) => filterBy({ customer, site: null })}
      />
      <GroupFilter by="site" state={state} />
      <GroupFilter by="principal" state={state} />
      <ChoiceFilter
        label={t('fields.check')}
        value={filters.check}
        options={checkOptions}
        onChange={(check) => filterBy({ check })}
      />
      {filters.severity && (
        <ChoiceFilter
          label={t('fields.severity')}
          value={filters.severity}
          options={RISKS.map((value) => ({ value, label: tShared(`risk.names.${value}`) }))}
          onChange={(severity) => filterBy({ severity })}
        />
      )}
      {filters.source && (
        <ChoiceFilter
          label={t('fields.source')}
          value={filters.source}
          options={FINDING_SOURCES.map((value) => ({ value, label: t(`sources.${value}`) }))}
          onChange={(source) => filterBy({ source })}
        />
      )}
      <ChoiceFilter
        label={t('fields.opened_at')}
        value={filters.new ? String(filters.new) : null}
        options={PERIODS_IN_DAYS.map((days) => ({ value: String(days), label: t('filters.lastDays', { days }) }))}
        onChange={(value) => filterBy({ new: PERIODS_IN_DAYS.find((days) => String(days) === value) ?? null })}
      />
      {(view.state !== 'resolved' || filters.rechecked !== null) && (
        <ChoiceFilter
          label={t('fields.rechecked')}
          value={filters.rechecked === null ? null : filters.rechecked ? 'yes' : 'no'}
          options={(['yes', 'no'] as const).map((value) => ({ value, label: t(`filters.${value}`) }))}
          onChange={(value) => filterBy({ rechecked: value && value === 'yes' })}
        />
      )}
      {(view.state === 'resolved' || filters.resolution) && (
        <ChoiceFilter
          label={t('fields.resolution')}
          value={filters.resolution}
          options={RESOLUTIONS.map((value) => ({
            value,
            label: `${t(`standings.${value}`)}, ${t(`resolutionNotes.${value}`)}`,
          }))}
          onChange={(resolution) => filterBy({ resolution })}
        />
      )}
      <ChoiceFilter
        label={t('groups.by')}
        value={view.group}
        options={FINDING_GROUPINGS.map((value) => ({ value, label: t(`groups.names.${value}`) }))}
        onChange={state.groupBy}
      />
    </FilterBar>
  );
}

/** Offers the sites or principals that have findings, worst first. */
function GroupFilter({ by, state }: { by: 'site' | 'principal'; state: FindingsState }) {
  const t = useTranslations('findings');
  const nameOf = useGroupName();
  const value = state.filters[by];
  const named = useApiQuery('listFindingGroups', value ? { by, [by]: value, state: 'all' } : null).data?.items[0];

  return (
    <PickerFilter
      label={t(`fields.${by}`)}
      searchLabel={t(`filters.find.${by}`)}
      value={value}
      chosen={value ? nameOf(by, named ?? { key: value, name: null }) : undefined}
      useMatches={useGroupMatches.bind(null, by, state)}
      onChange={(key) => state.filterBy({ [by]: key })}
    />
  );
}

function useGroupMatches(by: FindingGrouping, state: FindingsState, name: string): PickerMatches {
  const nameOf = useGroupName();
  const { tenant_profile_id } = state.filterInput;
  const input = { by, name, tenant_profile_id, state: state.view.state, limit: MATCHES_SHOWN };
  const { data, error, isPlaceholderData } = useApiQuery('listFindingGroups', input, { keepPrevious: true });
  const options = data?.items.map((group) => ({
    value: group.key,
    label: [nameOf(by, group), !tenant_profile_id && tenantIn(group.key)].filter(Boolean).join(' · '),
  }));
  return { options, more: Boolean(data?.next_cursor), outdated: isPlaceholderData, error };
}

/** Many customers have a site of the same name. */
const tenantIn = (address: string) => /^https:\/\/([^./]+)/.exec(address)?.[1];
