import { useTranslations } from 'next-intl';
import { UnreadCallout } from '@/components/coverage/unread-callout';
import { unreadSitesAddress } from '@/components/dashboard/customer-sight-notice';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import type { OperationOutput } from '@/server/api/handlers';
import type { FindingsState } from './use-findings-state';

interface BlindSpotsProps {
  summary: OperationOutput<'summarizeFindings'>;
  state: FindingsState;
}

/** Unread is never clean: says where the list may be too short, or out of date. */
export function BlindSpots({ summary: { unread_targets, not_rechecked }, state }: BlindSpotsProps) {
  const t = useTranslations('findings.blindSpots');
  const { customer, rechecked } = state.filters;
  const showNotRechecked = not_rechecked > 0 && rechecked !== false && (
    <Button size="sm" onClick={() => state.filterBy({ rechecked: false })}>
      {t('showNotRechecked')}
    </Button>
  );
  const notRechecked = not_rechecked > 0 && t('notRechecked', { count: not_rechecked });
  if (unread_targets === 0) {
    return (
      notRechecked && (
        <Callout kind="warning" actions={showNotRechecked}>
          {notRechecked}
        </Callout>
      )
    );
  }
  return (
    <UnreadCallout
      count={unread_targets}
      details={customer ? unreadSitesAddress(customer) : '/#attention'}
      actions={showNotRechecked}
    >
      {notRechecked}
    </UnreadCallout>
  );
}
