import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { cn } from './cn';
import { TONES, type Tone } from './tone';

export interface StatusLook {
  icon: LucideIcon;
  tone: Tone;
  spin?: boolean;
}

/** A state as an icon and its word. It is quieter than a badge, which leaves badges to mean risk. */
export function Status({ icon: Icon, tone, spin, children }: StatusLook & { children: ReactNode }) {
  return (
    <span className="inline-flex max-w-full items-center gap-1.5 align-top font-normal text-ink text-sm tracking-normal">
      <Icon className={cn('size-3.5', TONES[tone].text, spin && 'motion-safe:animate-spin')} />
      <span className="truncate">{children}</span>
    </span>
  );
}
