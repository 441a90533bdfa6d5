import Link from 'next/link';
import { useFormatter, useTranslations } from 'next-intl';
import { useState } from 'react';
import { useApiQuery } from '@/components/api/hooks';
import { useCurrentCustomer } from '@/components/customers/customer-layout';
import { PRINCIPAL_ICONS } from '@/components/deviations/icons';
import { Callout } from '@/components/ui/callout';
import { Section } from '@/components/ui/section';
import { SearchFilter } from '@/components/ui/table/filters';
import { useDebounced } from '@/components/ui/use-debounced';
import type { LinkAudience } from '@/server/sources/sharepoint/vocabulary';
import { accessAddress } from './addresses';
import { PartyBadges, StaleBadge } from './badges';
import { ListText, PagedList, useListPage } from './paged-list';
import { useRouteWords } from './use-route-words';

interface MemberListProps {
  title: string;
  principalId: string;
  complete: boolean;
  /** Of a link that still works. */
  audience?: LinkAudience | null;
}

/** Everyone in a group or on a link. */
export function MemberList({ title, principalId, complete, audience }: MemberListProps) {
  const t = useTranslations();
  const formatter = useFormatter();
  const words = useRouteWords();
  const { id } = useCurrentCustomer();
  const [search, setSearch] = useState<string | null>(null);
  const { input, goTo } = useListPage();
  const query = useApiQuery(
    'listPrincipalMembers',
    { id, principal_id: principalId, q: useDebounced(search ?? ''), ...input },
    { keepPrevious: true },
  );
  const searchable = search !== null || (query.data?.total ?? 0) > input.limit;

  return (
    <Section level={3} title={title} aside={query.data && formatter.number(query.data.total)}>
      {(audience === 'anyone' || audience === 'organization') && (
        <p className="text-muted">{t(`deviations.members.${audience}`)}</p>
      )}
      {!complete && <Callout kind="warning">{t('deviations.members.incomplete')}</Callout>}
      {searchable && (
        <SearchFilter
          label={t('reach.members.search')}
          value={search}
          onChange={(text) => {
            setSearch(text ?? '');
            goTo(null);
          }}
        />
      )}
      <PagedList query={query} goTo={goTo} empty={t(search ? 'reach.members.noMatch' : 'reach.members.none')}>
        {(member) => {
          const { kind, name, email, user, path, stale } = member;
          const Icon = PRINCIPAL_ICONS[kind];
          // The list's own group or link is the first step of all, and a claim is its own last.
          const within = path.filter((step, index) => step.route !== 'tenant_claim' && (index > 0 || step.through));
          const via = within.length > 0 && t('deviations.members.via', { group: words.path(within) });
          const title = user ? (
            <Link href={accessAddress(id, { user })} prefetch={false} className="hover:underline">
              {name}
            </Link>
          ) : (
            name
          );
          return (
            <>
              <Icon className="text-muted" />
              <ListText title={title}>{[email !== name && email, via].filter(Boolean).join(' · ')}</ListText>
              <PartyBadges {...member} />
              <StaleBadge stale={stale} />
            </>
          );
        }}
      </PagedList>
    </Section>
  );
}
