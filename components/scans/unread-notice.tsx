import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useApiQuery } from '@/components/api/hooks';
import type { Scan } from '@/components/api/types';
import { reasonOf, targetName } from '@/components/targets/target';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { UNREAD_STATUSES } from '@/server/scans/vocabulary';
import { isActive, progressOf, unreadCount } from './scan-state';

const SITES_NAMED = 3;

/** What a scan could not read. It stands above every count, because unread is never clean. */
export function UnreadNotice({ scan, action }: { scan: Scan; action?: ReactNode }) {
  const t = useTranslations('scans.unread');
  const count = unreadCount(scan);
  const examples = useApiQuery(
    'listTargets',
    count > 0 ? { id: scan.id, status: [...UNREAD_STATUSES], sort: 'status', limit: SITES_NAMED } : null,
    { liveWhile: () => isActive(scan) },
  );

  if (scan.status === 'failed' || (scan.status === 'cancelled' && count === 0)) {
    return (
      <Callout kind={scan.status === 'failed' ? 'error' : 'warning'} title={t(scan.status)} actions={action}>
        {scan.message}
      </Callout>
    );
  }
  // Such as the rows that a site list left out. While the scan runs, its progress shows this.
  const note = !isActive(scan) && scan.message;
  if (count === 0) return note && <Callout kind="warning">{note}</Callout>;

  return (
    <Callout
      kind="warning"
      title={t('title', { count, total: progressOf(scan).total })}
      actions={
        <>
          <Button asChild size="sm">
            <Link href={`/scans/${scan.id}?tab=targets&targets.status=unread`} scroll={false}>
              {t('show', { count })}
            </Link>
          </Button>
          {action}
        </>
      }
    >
      <p>
        {t('consequence')} {note}
      </p>
      <ul className="mt-1.5 flex flex-col gap-0.5 empty:hidden">
        {examples.data?.items.map((target) => (
          <li key={target.id} className="line-clamp-2 md:line-clamp-1">
            <span className="mr-1 font-medium text-ink">{targetName(target)}</span> {reasonOf(target)}
          </li>
        ))}
      </ul>
    </Callout>
  );
}
