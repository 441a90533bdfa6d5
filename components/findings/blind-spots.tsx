import Link from 'next/link';
import { useTranslations } from 'next-intl';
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
  if (unread_targets === 0 && not_rechecked === 0) return null;
  const { customer, rechecked } = state.filters;
  const actions = (
    <>
      {not_rechecked > 0 && rechecked !== false && (
        <Button size="sm" onClick={() => state.filterBy({ rechecked: false })}>
          {t('showNotRechecked')}
        </Button>
      )}
      {unread_targets > 0 && (
        <Button size="sm" asChild>
          <Link href={customer ? `/customers/${customer}` : '/'}>{t('showCoverage')}</Link>
        </Button>
      )}
    </>
  );
  return (
    <Callout kind="warning" actions={actions}>
      {unread_targets > 0 && <p>{t('unread', { count: unread_targets })}</p>}
      {not_rechecked > 0 && <p>{t('notRechecked', { count: not_rechecked })}</p>}
    </Callout>
  );
}
