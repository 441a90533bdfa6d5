import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useApiQuery } from '@/components/api/hooks';
import type { Scan } from '@/components/api/types';
import { EXAMPLES_NAMED, UnreadCallout } from '@/components/coverage/unread-callout';
import { reasonOf, targetName } from '@/components/targets/target';
import { Callout } from '@/components/ui/callout';
import { UNREAD_STATUSES } from '@/server/scans/vocabulary';
import { isActive, progressOf, unreadCount } from './scan-state';

/** What a scan could not read. It stands above every count, because unread is never clean. */
export function UnreadNotice({ scan, action }: { scan: Scan; action?: ReactNode }) {
  const t = useTranslations('scans.unread');
  const count = unreadCount(scan);
  const examples = useApiQuery(
    'listTargets',
    count > 0 ? { id: scan.id, status: [...UNREAD_STATUSES], sort: 'status', limit: EXAMPLES_NAMED } : null,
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
    <UnreadCallout
      count={count}
      total={progressOf(scan).total}
      examples={examples.data?.items.map((target) => ({
        id: target.id,
        name: targetName(target),
        reason: reasonOf(target),
      }))}
      details={`/scans/${scan.id}?tab=targets&targets.status=unread`}
      actions={action}
    >
      {note}
    </UnreadCallout>
  );
}
