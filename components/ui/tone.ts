export type Tone = 'neutral' | 'accent' | 'red' | 'orange' | 'amber' | 'green' | 'blue';

/** Spelled out in full, because Tailwind only generates the classes that it finds in the source. */
export const TONES: Record<Tone, { text: string; soft: string; solid: string; border: string }> = {
  neutral: { text: 'text-muted', soft: 'bg-fill', solid: 'bg-control', border: 'border-line' },
  accent: { text: 'text-accent', soft: 'bg-accent-soft', solid: 'bg-accent-solid', border: 'border-accent-solid/25' },
  red: { text: 'text-red', soft: 'bg-red-soft', solid: 'bg-red-solid', border: 'border-red-solid/25' },
  orange: { text: 'text-orange', soft: 'bg-orange-soft', solid: 'bg-orange-solid', border: 'border-orange-solid/25' },
  amber: { text: 'text-amber', soft: 'bg-amber-soft', solid: 'bg-amber-solid', border: 'border-amber-solid/35' },
  green: { text: 'text-green', soft: 'bg-green-soft', solid: 'bg-green-solid', border: 'border-green-solid/25' },
  blue: { text: 'text-blue', soft: 'bg-blue-soft', solid: 'bg-blue-solid', border: 'border-blue-solid/25' },
};
