import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';

export const EXAMPLES_NAMED = 3;

interface UnreadCalloutProps {
  count: number;
  /** All sites, where that is known. */
  total?: number;
  /** Parts are anything: sites, lists, groups or the directory. */
  of?: 'sites' | 'parts';
  examples?: { id: string; name: string; reason?: string | null }[];
  /** The page that lists them all, or what opens the drawer that does. */
  details: string | (() => void);
  actions?: ReactNode;
  /** What it means for this page, if not that access may be missing from it. */
  consequence?: string;
  children?: ReactNode;
}

/** What was not read, in the same words on every page. It stands above the figures, because unread is never clean. */
export function UnreadCallout(props: UnreadCalloutProps) {
  const { count, total, of = 'sites', examples = [], details, actions, consequence, children } = props;
  const t = useTranslations('ui.unread');
  const show =
    typeof details === 'string' ? (
      <Button asChild size="sm">
        <Link href={details} scroll={details.includes('#')}>
          {t('show')}
        </Link>
      </Button>
    ) : (
      <Button size="sm" aria-haspopup="dialog" onClick={details}>
        {t('show')}
      </Button>
    );
  return (
    <Callout
      kind="warning"
      title={total === undefined ? t(of, { count }) : t('ofTotal', { count, total })}
      actions={
        <>
          {show}
          {actions}
        </>
      }
    >
      <p>
        {consequence ?? t('consequence')} {children}
      </p>
      <ul className="mt-1.5 flex flex-col gap-0.5 empty:hidden">
        {examples.slice(0, EXAMPLES_NAMED).map(({ id, name, reason }) => (
          <li key={id} className="line-clamp-2 md:line-clamp-1">
            <span className="mr-1 font-medium text-ink">{name}</span> {reason}
          </li>
        ))}
      </ul>
    </Callout>
  );
}
