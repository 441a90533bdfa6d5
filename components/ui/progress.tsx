import { Progress as Primitive } from 'radix-ui';
import { cn } from './cn';

interface ProgressProps {
  label: string;
  done: number;
  /** Zero while the amount of work is not known yet. */
  total: number;
  className?: string;
}

export function Progress({ label, done, total, className }: ProgressProps) {
  const percent = total > 0 ? Math.min(100, Math.round((done / total) * 100)) : null;
  return (
    <Primitive.Root
      aria-label={label}
      value={percent}
      className={cn('h-1.5 overflow-hidden rounded-full bg-fill', className)}
    >
      <Primitive.Indicator
        className="h-full rounded-full bg-accent-solid duration-500 data-[state=indeterminate]:bg-accent-solid/30 motion-safe:transition-[width] motion-safe:data-[state=indeterminate]:animate-pulse"
        style={{ width: `${percent ?? 100}%` }}
      />
    </Primitive.Root>
  );
}
