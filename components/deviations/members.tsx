import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useApiQuery } from '@/components/api/hooks';
import type { Deviation, Member } from '@/components/api/types';
import { Badge } from '@/components/ui/badge';
import { Callout } from '@/components/ui/callout';
import { Card } from '@/components/ui/card';
import { ErrorState } from '@/components/ui/error-state';
import { Section } from '@/components/ui/section';
import { LinesSkeleton } from '@/components/ui/skeleton';
import { Pagination } from '@/components/ui/table/pagination';
import { PRINCIPAL_ICONS } from './icons';

const PAGE_SIZE = 25;

export function Members({ scanId, deviation }: { scanId: string; deviation: Deviation }) {
  const t = useTranslations('deviations.members');
  const [cursor, setCursor] = useState<string | null>(null);
  const {
    data: page,
    error,
    refetch,
  } = useApiQuery(
    'listMembers',
    { id: scanId, deviation_id: deviation.id, cursor: cursor ?? undefined, limit: PAGE_SIZE },
    { keepPrevious: true },
  );
  const audience = deviation.link?.expired ? undefined : deviation.link?.audience;
  const openToMore = audience === 'anyone' || audience === 'organization';
  return (
    <Section level={3} title={t('title')}>
      {openToMore && <p className="text-muted">{t(audience)}</p>}
      {!deviation.members_complete && <Callout kind="warning">{t('incomplete')}</Callout>}
      {!page && (error ? <ErrorState error={error} onRetry={refetch} /> : <LinesSkeleton />)}
      {page?.total === 0 && deviation.members_complete && !openToMore && <p className="text-muted">{t('none')}</p>}
      {page && page.total > 0 && (
        <Card>
          <ul className="divide-y">
            {page.items.map((member) => (
              <MemberRow
                key={[member.login, member.name, member.via].join()}
                member={member}
                principal={deviation.principal_name}
              />
            ))}
          </ul>
          {page.total > PAGE_SIZE && <Pagination page={page} goTo={setCursor} />}
        </Card>
      )}
    </Section>
  );
}

function MemberRow({ member, principal }: { member: Member; principal: string }) {
  const { kind, name, email, enabled, state, problem } = member;
  const via = member.via !== principal && member.via;
  const t = useTranslations('deviations.members');
  const Icon = PRINCIPAL_ICONS[kind];
  return (
    <li className="flex items-center gap-2.5 px-3 py-2">
      <Icon className="text-muted" />
      <div className="wrap-anywhere min-w-0 flex-1">
        <p className="font-medium">{name}</p>
        <p className="text-muted text-xs">
          {[email !== name && email, via && t('via', { group: via }), problem].filter(Boolean).join(' · ')}
        </p>
      </div>
      {kind === 'guest' && <Badge tone="orange">{t('guest')}</Badge>}
      {enabled === false && <Badge>{t('disabled')}</Badge>}
      {state !== 'read' && <Badge tone={state === 'unread' ? 'amber' : 'neutral'}>{t(state)}</Badge>}
    </li>
  );
}
