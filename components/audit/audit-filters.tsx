import { useTranslations } from 'next-intl';
import { parseAsString } from 'nuqs';
import { useApiQuery } from '@/components/api/hooks';
import { useCustomerMatches } from '@/components/customers/queries';
import { Input } from '@/components/ui/input';
import type { PickerMatches, PickerOption } from '@/components/ui/picker';
import { FilterBar, PickerFilter, SearchFilter } from '@/components/ui/table/filters';
import { useTableState } from '@/components/ui/table/use-table-state';
import { actionParts } from '@/server/audit/action-parts';
import { useActionLabel } from './use-action-label';

export const useAuditState = () =>
  useTableState({
    filters: {
      q: parseAsString,
      actor: parseAsString,
      action: parseAsString,
      tenant_profile_id: parseAsString,
      from: parseAsString,
      to: parseAsString,
    },
    sorts: { at: 'desc' },
    defaultSort: 'at',
  });

interface AuditFiltersProps {
  state: ReturnType<typeof useAuditState>;
  /** Of the customer that is filtered by, which may have been deleted. */
  customerName: string | undefined;
}

export function AuditFilters({ state, customerName }: AuditFiltersProps) {
  const t = useTranslations();
  const labelOf = useActionLabel();
  const { filters, filterBy } = state;
  const { data, error } = useApiQuery('listAuditChoices', {});

  const actors = data?.actors.map(({ actor, name, kind }) => ({
    value: actor,
    label: kind === 'user' ? name : `${name} (${t(`audit.actors.${kind}`)})`,
  }));
  const actions =
    data &&
    [...new Set(data.actions.flatMap((action) => [actionParts(action).kind, action]))].map((value) => ({
      value,
      label: actionParts(value).verb ? labelOf(value) : t('audit.allOfKind', { kind: labelOf(value) }),
    }));
  const among =
    (options: PickerOption[] | undefined) =>
    (search: string): PickerMatches => ({
      options: options?.filter(({ label }) => label.toLowerCase().includes(search.trim().toLowerCase())),
      more: false,
      outdated: false,
      error,
    });
  const chosen = (options: PickerOption[] | undefined, value: string | null) =>
    value
      ? (options?.find((option) => option.value === value)?.label ?? t(options ? 'audit.notInLog' : 'ui.loading'))
      : undefined;

  return (
    <FilterBar state={state}>
      <SearchFilter label={t('audit.search')} value={filters.q} onChange={(q) => filterBy({ q })} />
      <PickerFilter
        label={t('audit.who')}
        searchLabel={t('audit.findActor')}
        value={filters.actor}
        chosen={chosen(actors, filters.actor)}
        useMatches={among(actors)}
        onChange={(actor) => filterBy({ actor })}
      />
      <PickerFilter
        label={t('audit.what')}
        searchLabel={t('audit.findAction')}
        value={filters.action}
        chosen={chosen(actions, filters.action)}
        useMatches={among(actions)}
        onChange={(action) => filterBy({ action })}
      />
      <PickerFilter
        label={t('audit.customer')}
        searchLabel={t('customers.find')}
        value={filters.tenant_profile_id}
        chosen={customerName}
        useMatches={useCustomerMatches}
        onChange={(tenant_profile_id) => filterBy({ tenant_profile_id })}
      />
      <div className="flex items-center gap-2 text-muted">
        <DayFilter label={t('audit.from')} value={filters.from} onChange={(from) => filterBy({ from })} />
        <span aria-hidden>–</span>
        <DayFilter label={t('audit.to')} value={filters.to} onChange={(to) => filterBy({ to })} />
      </div>
    </FilterBar>
  );
}

interface DayFilterProps {
  label: string;
  value: string | null;
  onChange: (day: string | null) => void;
}

function DayFilter({ label, value, onChange }: DayFilterProps) {
  return (
    <Input
      type="date"
      aria-label={label}
      title={label}
      max="9999-12-31"
      value={value ?? ''}
      onChange={(event) => onChange(event.target.value || null)}
      className={value ? 'w-36 text-ink' : 'w-36'}
    />
  );
}
