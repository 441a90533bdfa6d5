import Link from 'next/link';
import type { MouseEvent, ReactNode } from 'react';
import { cn } from '../cn';

const OPENER = 'block max-w-full truncate rounded-xs text-left font-medium';

/** A click anywhere on a row stands for a click on its `RowLink` or `RowButton`, which the keyboard reaches directly. */
function forwardClick(event: MouseEvent<HTMLTableRowElement>) {
  // React also passes on the clicks in a cell's menu or popover, which lie elsewhere in the page.
  if (!(event.target instanceof Element) || !event.currentTarget.contains(event.target)) return;
  const onControl = event.target.closest('a, button, label');
  const selectingText = window.getSelection()?.type === 'Range';
  if (onControl || selectingText) return;
  const opener = event.currentTarget.querySelector<HTMLElement>('[data-row-opener]');
  opener?.focus({ preventScroll: true });
  opener?.dispatchEvent(new window.MouseEvent('click', event.nativeEvent));
}

export function TableRow({ children }: { children: ReactNode }) {
  return (
    <tr
      onClick={forwardClick}
      className="border-t focus-within:bg-subtle has-data-row-opener:cursor-pointer has-data-row-opener:hover:bg-subtle"
    >
      {children}
    </tr>
  );
}

export function RowLink({ href, children }: { href: string; children: ReactNode }) {
  return (
    <Link data-row-opener href={href} prefetch={false} className={cn(OPENER, 'w-fit')}>
      {children}
    </Link>
  );
}

export function RowButton({ onClick, children }: { onClick: () => void; children: ReactNode }) {
  return (
    <button data-row-opener type="button" aria-haspopup="dialog" onClick={onClick} className={OPENER}>
      {children}
    </button>
  );
}

/** A cell's second, quieter line. */
export function CellNote({ className, ...props }: { className?: string; title?: string; children: ReactNode }) {
  return <div className={cn('truncate text-muted text-xs', className)} {...props} />;
}
