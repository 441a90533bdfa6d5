import type { ReactNode } from 'react';
import { cn } from './cn';
import { TONES, type Tone } from './tone';

export function Badge({ tone = 'neutral', children }: { tone?: Tone; children: ReactNode }) {
  return (
    <span
      className={cn(
        'inline-flex h-5 shrink-0 items-center gap-1.5 whitespace-nowrap rounded px-1.5 align-middle font-medium text-xs [&_svg]:size-3',
        TONES[tone].soft,
        TONES[tone].text,
      )}
    >
      {children}
    </span>
  );
}

export function Dot({ tone, className }: { tone: Tone; className?: string }) {
  return <span aria-hidden className={cn('size-1.5 shrink-0 rounded-full', TONES[tone].solid, className)} />;
}
