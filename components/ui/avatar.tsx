import { cn } from './cn';

/** A name's first letter. It is decoration: the name always stands beside it. */
export function Avatar({ name, className }: { name: string; className?: string }) {
  return (
    <span
      aria-hidden
      className={cn(
        'grid size-5 shrink-0 place-items-center rounded border border-line-strong bg-fill font-semibold text-[0.625rem] text-muted uppercase leading-none',
        className,
      )}
    >
      {name.match(/[\p{L}\p{N}]/u)?.[0]}
    </span>
  );
}
