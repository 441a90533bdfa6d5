import { useTranslations } from 'next-intl';
import { parseAsBoolean, useQueryState } from 'nuqs';
import { useApiQuery } from '@/components/api/hooks';
import { UnreadCallout } from '@/components/coverage/unread-callout';
import { useCurrentCustomer } from '@/components/customers/customer-layout';
import { placeAt, placePath } from '@/components/places/place';
import { Badge } from '@/components/ui/badge';
import { Callout } from '@/components/ui/callout';
import { Drawer } from '@/components/ui/drawer';
import { RelativeTime } from '@/components/ui/time';
import { ListText, PagedList, useListPage } from './paged-list';
import type { Coverage, Gap } from './types';

/** What the answer is about, if not the whole tenant. */
type Scope = { site_url?: string; object?: string };

function useGapName() {
  const t = useTranslations('reach.coverage.kinds');
  return ({ kind, subject }: Gap) => {
    if (kind === 'tenant' || kind === 'directory') return t(kind);
    return kind === 'group' ? subject : placePath(placeAt(subject));
  };
}

/** How old an answer is and what it may lack. It stands above the rows, because unread is never clean. */
export function CoverageNotice({ coverage, scope = {} }: { coverage: Coverage; scope?: Scope }) {
  const t = useTranslations('reach.coverage');
  const tNeverRead = useTranslations('dashboard.sightNotice.never_read');
  const nameOf = useGapName();
  const [opened, open] = useQueryState('gaps', parseAsBoolean);
  const { sites, oldest_read_at, unread, skipped, gaps } = coverage;
  const age = oldest_read_at && t.rich('age', { sites, time: () => <RelativeTime key="age" value={oldest_read_at} /> });
  // With no site read there is no answer to qualify, and a count of unread parts would understate that.
  if (sites === 0 && unread === 1 && gaps[0]?.kind === 'tenant') {
    return (
      <Callout kind="warning" title={tNeverRead('title')}>
        {tNeverRead('text')}
      </Callout>
    );
  }
  const named = gaps.filter(({ kind }) => kind !== 'skipped');
  const onlySites = named.length === unread && named.every(({ kind }) => kind === 'site');

  return (
    <>
      {unread > 0 ? (
        <UnreadCallout
          count={unread}
          of={onlySites ? 'sites' : 'parts'}
          examples={named.map((gap) => ({ ...gap, name: nameOf(gap) }))}
          details={() => open(true)}
        >
          {age}
        </UnreadCallout>
      ) : (
        <p className="text-muted text-xs empty:hidden">
          {age}{' '}
          {skipped > 0 && (
            <button type="button" aria-haspopup="dialog" onClick={() => open(true)} className="link">
              {t('skipped', { count: skipped })}
            </button>
          )}
        </p>
      )}
      {opened && <GapsDrawer scope={scope} onClose={() => open(null)} />}
    </>
  );
}

function GapsDrawer({ scope, onClose }: { scope: Scope; onClose: () => void }) {
  const t = useTranslations('reach.coverage');
  const nameOf = useGapName();
  const { input, goTo } = useListPage();
  const query = useApiQuery(
    'listAccessGaps',
    { id: useCurrentCustomer().id, ...scope, ...input },
    { keepPrevious: true },
  );
  return (
    <Drawer title={t('drawer')} subtitle={t('consequence')} onClose={onClose}>
      <PagedList query={query} goTo={goTo} empty={t('none')}>
        {({ read_at, ...gap }) => (
          <>
            <ListText title={nameOf({ read_at, ...gap })}>
              {gap.reason} {read_at && t.rich('standIn', { time: () => <RelativeTime key="read" value={read_at} /> })}
            </ListText>
            <Badge tone={gap.kind === 'skipped' ? 'neutral' : 'amber'}>{t(`kinds.${gap.kind}`)}</Badge>
          </>
        )}
      </PagedList>
    </Drawer>
  );
}
