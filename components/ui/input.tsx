'use client';

import { ChevronDown } from 'lucide-react';
import type { ComponentProps } from 'react';
import { cn } from './cn';
import { useFieldControl } from './field';

// Phones zoom in on a control whose text is smaller than 16 px.
export const CONTROL =
  'w-full min-w-0 rounded-md border border-line-strong border-b-control bg-surface px-2.5 text-sm -outline-offset-1 placeholder:text-muted disabled:bg-subtle disabled:text-muted aria-invalid:border-red-solid aria-invalid:outline-red-solid pointer-coarse:text-[1rem]';

/** For ids, addresses and keys, which a browser must not correct, remember or send to a spelling service. */
const VERBATIM = { spellCheck: false, autoComplete: 'off', autoCapitalize: 'off' };

type Verbatim = { verbatim?: boolean };

export function Input({ verbatim, className, ...props }: ComponentProps<'input'> & Verbatim) {
  return (
    <input
      {...useFieldControl()}
      {...(verbatim && VERBATIM)}
      className={cn(CONTROL, 'h-8', verbatim && 'font-mono text-xs', className)}
      {...props}
    />
  );
}

export function Textarea({ verbatim, className, ...props }: ComponentProps<'textarea'> & Verbatim) {
  return (
    <textarea
      {...useFieldControl()}
      {...(verbatim && VERBATIM)}
      className={cn(CONTROL, 'py-1.5', verbatim && 'font-mono text-xs leading-5', className)}
      {...props}
    />
  );
}

export function Select({ className, ...props }: ComponentProps<'select'>) {
  return (
    <div className={cn('relative', className)}>
      <select {...useFieldControl()} className={cn(CONTROL, 'h-8 appearance-none truncate pr-8')} {...props} />
      <ChevronDown className="pointer-events-none absolute top-2 right-2 text-muted" />
    </div>
  );
}
