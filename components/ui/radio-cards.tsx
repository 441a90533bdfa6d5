'use client';

import { RadioGroup } from 'radix-ui';
import { useId } from 'react';
import { cn } from './cn';

interface RadioCardsProps<Value extends string> {
  label: string;
  value: Value;
  options: { value: Value; label: string; hint: string }[];
  onChange: (value: Value) => void;
}

export function RadioCards<Value extends string>({ label, value, options, onChange }: RadioCardsProps<Value>) {
  const id = useId();
  return (
    <RadioGroup.Root
      aria-label={label}
      value={value}
      onValueChange={(next) => onChange(next as Value)}
      className={cn('grid gap-2', options.length > 3 ? 'sm:grid-cols-2' : 'sm:auto-cols-fr sm:grid-flow-col')}
    >
      {options.map((option) => (
        <RadioGroup.Item
          key={option.value}
          value={option.value}
          aria-label={option.label}
          aria-describedby={`${id}-${option.value}`}
          className="group flex items-start gap-2.5 rounded-lg border border-line-strong p-3 text-left hover:bg-subtle aria-checked:border-accent-solid aria-checked:bg-accent-soft/50"
        >
          <span className="mt-0.5 size-4 shrink-0 rounded-full border border-control bg-surface group-aria-checked:border-5 group-aria-checked:border-accent-solid group-aria-checked:bg-white" />
          <span>
            <span className="block font-medium">{option.label}</span>
            <span id={`${id}-${option.value}`} className="block text-muted text-xs">
              {option.hint}
            </span>
          </span>
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}
