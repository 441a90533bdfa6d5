import { useFormatter } from 'next-intl';
import { Dot } from '@/components/ui/badge';
import { cn } from '@/components/ui/cn';
import { Skeleton } from '@/components/ui/skeleton';
import type { Tone } from '@/components/ui/tone';

interface CountCardsProps<Value extends string> {
  label: string;
  cards: { value: Value; label: string; tone?: Tone }[];
  counts: Record<Value, number> | undefined;
  selected: Value | null;
  onChange: (value: Value | null) => void;
}

/** One filter, as a card for each choice. What could not be read gets a card only if there is any. */
export function CountCards<Value extends string>({ label, cards, counts, selected, onChange }: CountCardsProps<Value>) {
  const formatter = useFormatter();
  const shown = cards.filter(({ value }) => value !== 'unknown' || selected === value || counts?.[value]);
  return (
    <fieldset className="min-w-0 grow">
      <legend className="mb-1.5 font-medium text-muted text-xs">{label}</legend>
      <div className="grid auto-cols-fr grid-flow-col gap-1.5 md:gap-2">
        {shown.map(({ value, label, tone }) => (
          <button
            key={value}
            type="button"
            aria-pressed={selected === value}
            onClick={() => onChange(selected === value ? null : value)}
            className="flex flex-col justify-between gap-0.5 rounded-lg border px-2 py-2 text-left hover:border-line-strong hover:bg-subtle aria-pressed:border-accent-solid aria-pressed:bg-accent-soft/40 aria-pressed:ring-1 aria-pressed:ring-accent-solid md:px-3"
          >
            <span className="flex items-center gap-1.5 font-medium max-md:text-xs">
              {tone && <Dot tone={tone} className="size-2" />}
              {label}
            </span>{' '}
            {counts ? (
              <span className={cn('font-semibold text-lg tabular-nums tracking-tight', !counts[value] && 'text-muted')}>
                {formatter.number(counts[value])}
              </span>
            ) : (
              <Skeleton className="my-1.5 w-8" />
            )}
          </button>
        ))}
      </div>
    </fieldset>
  );
}
