'use client';

import { ChevronDown, Search, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ComponentProps, type ReactElement, type ReactNode, useRef } from 'react';
import { Button } from '../button';
import { cn } from '../cn';
import { Input } from '../input';
import { Menu, MenuChoice } from '../menu';
import { Picker } from '../picker';

interface FilterBarProps {
  state: { filtered: boolean; clearFilters: () => void };
  children: ReactNode;
}

export function FilterBar({ state, children }: FilterBarProps) {
  const t = useTranslations('ui.table');
  return (
    <div className="mb-3 flex flex-wrap items-center gap-2">
      {children}
      {state.filtered && (
        <Button variant="ghost" onClick={state.clearFilters}>
          {t('clearFilters')}
        </Button>
      )}
    </div>
  );
}

interface FilterProps<Value> {
  label: string;
  value: Value | null;
  onChange: (value: Value | null) => void;
}

export function SearchFilter({ label, value, onChange }: FilterProps<string>) {
  return (
    <div className="relative w-full sm:w-72">
      <Search className="pointer-events-none absolute top-2.25 left-2.5 size-3.5 text-muted" />
      <Input
        type="search"
        aria-label={label}
        placeholder={label}
        maxLength={200}
        value={value ?? ''}
        onChange={(event) => onChange(event.target.value || null)}
        className="pl-8"
      />
    </div>
  );
}

type ChoiceFilterProps<Value extends string> = FilterProps<Value> &
  Pick<ComponentProps<typeof MenuChoice<Value>>, 'options'>;

/** A filter with a few fixed choices. */
export function ChoiceFilter<Value extends string>({ label, value, options, onChange }: ChoiceFilterProps<Value>) {
  return (
    <Chip label={label} chosen={options.find((option) => option.value === value)?.label} onClear={() => onChange(null)}>
      {(trigger) => (
        <Menu trigger={trigger} align="start">
          <MenuChoice value={value} options={options} onChange={onChange} />
        </Menu>
      )}
    </Chip>
  );
}

interface PickerFilterProps extends FilterProps<string>, Pick<ComponentProps<typeof Picker>, 'useMatches'> {
  /** What to call the chosen value. */
  chosen: string | undefined;
  searchLabel: string;
}

/** A filter whose choices are searched on the server. */
export function PickerFilter({ label, value, chosen, searchLabel, useMatches, onChange }: PickerFilterProps) {
  return (
    <Chip label={label} chosen={chosen} onClear={() => onChange(null)}>
      {(trigger) => (
        <Picker
          trigger={trigger}
          label={searchLabel}
          value={value}
          useMatches={useMatches}
          onPick={(option) => onChange(option.value)}
        />
      )}
    </Chip>
  );
}

interface ChipProps {
  label: string;
  chosen: string | undefined;
  onClear: () => void;
  children: (trigger: ReactElement) => ReactNode;
}

function Chip({ label, chosen, onClear, children }: ChipProps) {
  const t = useTranslations('ui.table');
  const trigger = useRef<HTMLButtonElement>(null);
  return (
    <div
      className={cn(
        'flex h-8 max-w-full rounded-md border',
        chosen ? 'border-accent-solid/30 bg-accent-soft' : 'border-line-strong border-dashed hover:bg-subtle',
      )}
    >
      {children(
        <button ref={trigger} type="button" className="flex min-w-0 items-center gap-1.5 rounded-md px-2.5 text-muted">
          {label}{' '}
          {chosen ? (
            <span className="max-w-56 truncate font-medium text-accent">{chosen}</span>
          ) : (
            <ChevronDown className="size-3.5" />
          )}
        </button>,
      )}
      {chosen && (
        <button
          type="button"
          aria-label={t('clearFilter', { label })}
          onClick={() => {
            onClear();
            trigger.current?.focus();
          }}
          className="grid w-7 shrink-0 place-items-center rounded-r-md border-accent-solid/20 border-l text-muted hover:text-ink"
        >
          <X className="size-3.5" />
        </button>
      )}
    </div>
  );
}
