import Link from 'next/link';
import { useEffect, useRef } from 'react';

interface TabLinksProps {
  label: string;
  tabs: { label: string; href: string; current: boolean }[];
}

/** Tabs that are pages of their own. */
export function TabLinks({ label, tabs }: TabLinksProps) {
  const list = useRef<HTMLUListElement>(null);
  // On a phone the row scrolls, and the page may open on a tab that lies beyond its edge.
  useEffect(() => {
    const tab = list.current?.querySelector<HTMLElement>('[aria-current]');
    if (tab) list.current?.scrollTo({ left: tab.offsetLeft - tab.offsetWidth });
  }, []);
  return (
    <nav aria-label={label}>
      <ul ref={list} className="relative flex gap-5 overflow-x-auto shadow-[inset_0_-1px_var(--color-line)]">
        {tabs.map((tab) => (
          <li key={tab.href} className="shrink-0">
            <Link
              href={tab.href}
              prefetch={false}
              aria-current={tab.current ? 'page' : undefined}
              className="flex h-9 pointer-coarse:h-11 items-center border-transparent border-b-2 font-medium text-muted -outline-offset-2 hover:text-ink aria-[current]:border-accent aria-[current]:text-ink"
            >
              {tab.label}
            </Link>
          </li>
        ))}
      </ul>
    </nav>
  );
}
