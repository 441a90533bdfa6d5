import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { useApiQuery } from '@/components/api/hooks';
import { useCurrentCustomer } from '@/components/customers/customer-layout';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Drawer } from '@/components/ui/drawer';
import { Section } from '@/components/ui/section';
import { accessAddress, linkAddress } from './addresses';
import { PartyBadges, StaleBadge } from './badges';
import { MemberList } from './member-list';
import { ListText, PagedList, useListPage } from './paged-list';
import { RouteSummary } from './route-cell';
import type { Holder } from './types';
import { useRouteWords } from './use-route-words';

interface HolderProps {
  holder: Holder;
  /** The address that was asked about. */
  object: string;
}

/** A group opens to its members, and a person to each of their routes. */
export function HolderDrawer({ holder, object, onClose }: HolderProps & { onClose: () => void }) {
  const t = useTranslations('reach');
  const words = useRouteWords();
  const { id } = useCurrentCustomer();
  const { kind, user, members, principal_id, link_audience } = holder;
  const subtitle = (
    <>
      <PartyBadges {...holder} />
      <RouteSummary row={holder} />
    </>
  );
  return (
    <Drawer title={words.holder(holder)} subtitle={subtitle} onClose={onClose}>
      {holder.stale && <Callout kind="warning">{t('staleLong')}</Callout>}
      {holder.route === 'site_admin' && <p className="text-muted">{t('adminLong')}</p>}
      {(kind === 'everyone' || kind === 'everyone_except_external') && <p>{t(`holders.claims.${kind}`)}</p>}
      {members ? (
        <MemberList
          title={t('members.title')}
          principalId={principal_id}
          complete={members.complete}
          audience={link_audience}
        />
      ) : (
        <Routes holder={holder} object={object} />
      )}
      <div className="flex flex-wrap gap-2 empty:hidden">
        {user && (
          <Button asChild>
            <Link href={accessAddress(id, { user })}>{t('ask.person.question')}</Link>
          </Button>
        )}
        {kind === 'link' && (
          <Button asChild>
            <Link href={linkAddress(id, principal_id)}>{t('showLink')}</Link>
          </Button>
        )}
      </div>
    </Drawer>
  );
}

function Routes({ holder: { party }, object }: HolderProps) {
  const t = useTranslations('reach');
  const words = useRouteWords();
  const { input, goTo } = useListPage();
  const question = { id: useCurrentCustomer().id, object, party, expand: true };
  const query = useApiQuery('listObjectAccess', { ...question, ...input }, { keepPrevious: true });
  return (
    <Section level={3} title={t('holders.routes')}>
      <PagedList query={query} goTo={goTo} empty={t('noRoutes')}>
        {(row) => (
          <>
            <ListText title={row.role_name}>{words.how(row)}</ListText>
            <StaleBadge stale={row.stale} />
          </>
        )}
      </PagedList>
    </Section>
  );
}
