'use client';

import { ChevronRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';

interface DisclosureProps {
  title: string;
  description?: string;
  /** Only the first value counts, so that the content does not fold away under someone who is reading it. */
  startsOpen: boolean;
  children: ReactNode;
}

/** A card that folds. */
export function Disclosure({ title, description, startsOpen, children }: DisclosureProps) {
  const [open] = useState(startsOpen);
  return (
    <details open={open} className="group/disclosure min-w-0 rounded-lg border bg-surface">
      <summary className="grid grid-cols-[auto_1fr] items-center gap-x-2 rounded-lg px-4 py-3 hover:bg-subtle">
        <ChevronRight className="text-muted group-open/disclosure:rotate-90" />
        <h2 className="font-semibold text-base">{title}</h2>
        {description && <span className="col-start-2 text-muted">{description}</span>}
      </summary>
      <div className="flex flex-col gap-4 border-t p-4">{children}</div>
    </details>
  );
}
