'use client';

import { Check, Search } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Popover } from 'radix-ui';
import { type KeyboardEvent, type ReactElement, useId, useState } from 'react';
import { useErrorText } from '@/components/api/use-error-text';
import { cn } from './cn';
import { useDebounced } from './use-debounced';

export interface PickerOption {
  value: string;
  label: string;
}

export interface PickerMatches {
  options: PickerOption[] | undefined;
  /** Whether more match than are listed. */
  more: boolean;
  /** Whether the options are still those of an earlier search. */
  outdated: boolean;
  error: Error | null;
}

interface PickerListProps {
  /** Names the search box, such as "Find a customer". */
  label: string;
  value: string | null;
  /** A hook, called only while the picker is open, so that a closed one loads nothing. */
  useMatches: (search: string) => PickerMatches;
  onPick: (option: PickerOption) => void;
}

/** Chooses one of more things than a menu can hold, by searching on the server. */
export function Picker({ trigger, onPick, ...list }: PickerListProps & { trigger: ReactElement }) {
  const [open, setOpen] = useState(false);
  return (
    <Popover.Root open={open} onOpenChange={setOpen}>
      <Popover.Trigger asChild>{trigger}</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          aria-label={list.label}
          align="start"
          sideOffset={4}
          collisionPadding={8}
          className="floating w-(--radix-popover-trigger-width) min-w-72"
        >
          <PickerList
            {...list}
            onPick={(option) => {
              setOpen(false);
              onPick(option);
            }}
          />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

function PickerList({ label, value, useMatches, onPick }: PickerListProps) {
  const t = useTranslations('ui');
  const errorText = useErrorText();
  const id = useId();
  const [search, setSearch] = useState('');
  const [activeValue, setActiveValue] = useState(value);
  const settledSearch = useDebounced(search);
  const { options, more, outdated, error } = useMatches(settledSearch);
  const active = options?.find((option) => option.value === activeValue) ?? options?.[0];
  const optionId = (option: PickerOption) => `${id}-${options?.indexOf(option)}`;

  function onKeyDown(event: KeyboardEvent) {
    if (!options || !active || !['Enter', 'ArrowDown', 'ArrowUp'].includes(event.key)) return;
    event.preventDefault();
    if (event.key === 'Enter') {
      // Someone who types fast must not get the first match of what they had typed before.
      if (search === settledSearch && !outdated) onPick(active);
      return;
    }
    const next =
      options.at((options.indexOf(active) + (event.key === 'ArrowDown' ? 1 : -1)) % options.length) ?? active;
    setActiveValue(next.value);
    document.getElementById(optionId(next))?.scrollIntoView({ block: 'nearest' });
  }

  function note() {
    if (error) return errorText(error);
    if (!options) return t('loading');
    if (options.length === 0) return t('picker.none');
    return more && t('picker.more');
  }

  return (
    <>
      <div className="flex items-center gap-2 border-b px-3">
        <Search className="size-3.5 text-muted" />
        <input
          role="combobox"
          aria-label={label}
          aria-expanded
          aria-autocomplete="list"
          aria-controls={id}
          aria-activedescendant={active && optionId(active)}
          placeholder={label}
          value={search}
          onChange={(event) => setSearch(event.target.value)}
          onKeyDown={onKeyDown}
          className="h-9 min-w-0 flex-1 pointer-coarse:text-[1rem] outline-none placeholder:text-muted"
        />
      </div>
      <div id={id} role="listbox" aria-label={label} className="max-h-72 overflow-y-auto p-1 empty:hidden">
        {options?.map((option) => (
          <button
            key={option.value}
            type="button"
            role="option"
            id={optionId(option)}
            tabIndex={-1}
            aria-selected={option.value === value}
            onPointerMove={() => setActiveValue(option.value)}
            onClick={() => onPick(option)}
            className={cn(
              'flex h-8 w-full items-center justify-between gap-2 rounded-md px-2',
              option === active && 'bg-fill',
            )}
          >
            <span className="truncate">{option.label}</span>
            {option.value === value && <Check className="text-accent" />}
          </button>
        ))}
      </div>
      <p role="status" className="px-3 py-2.5 text-muted text-xs empty:hidden">
        {note()}
      </p>
    </>
  );
}
