import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { parseAsStringLiteral, useQueryState } from 'nuqs';
import { useApiQuery } from '@/components/api/hooks';
import { useCurrentCustomer } from '@/components/customers/customer-layout';
import { UsableLinks } from '@/components/sharing-links/usable-links';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Skeleton } from '@/components/ui/skeleton';
import { Tabs } from '@/components/ui/tabs';
import { accessAddress } from './addresses';
import { PartyBadges } from './badges';
import { CoverageNotice } from './coverage-notice';
import { isUnanswerable, NoAnswer } from './no-answer';
import { PersonTable, usePersonAccess } from './person-table';
import type { Person } from './types';

const TABS = ['access', 'links'] as const;

export function PersonView({ user }: { user: string }) {
  const t = useTranslations('reach.person');
  const { id } = useCurrentCustomer();
  const [tab, setTab] = useQueryState('tab', parseAsStringLiteral(TABS).withDefault('access'));
  const access = usePersonAccess(user);
  const { data, error } = access.query;
  const usable = useApiQuery('listSharingLinks', data ? { id, usable_by: user, limit: 1 } : null);
  if (isUnanswerable(error, 'user')) return <NoAnswer title={t('unknown')} error={error} field="user" />;

  return (
    <div className="flex flex-col gap-3">
      {data ? <PersonHeading person={data.person} /> : !error && <Skeleton className="h-11 w-64" />}
      {data && <CoverageNotice coverage={data.coverage} scope={{ site_url: access.question.site_url }} />}
      <Tabs
        label={t('tabs')}
        value={tab}
        onChange={setTab}
        tabs={[
          { value: 'access', label: t('canOpen'), count: data?.total, content: <PersonTable {...access} /> },
          { value: 'links', label: t('couldUse'), count: usable.data?.total, content: <UsableLinks user={user} /> },
        ]}
      />
    </div>
  );
}

function PersonHeading({ person }: { person: Person }) {
  const t = useTranslations('reach.person');
  const { id } = useCurrentCustomer();
  const { name, user, job_title, department, is_guest, standing, namesake } = person;
  return (
    <>
      <div className="wrap-anywhere">
        <div className="flex flex-wrap items-center gap-2">
          <h2 className="font-semibold text-base">{name}</h2>
          <PartyBadges kind={is_guest ? 'guest' : 'user'} standing={standing} group_state={null} />
        </div>
        <p className="text-muted">{[user !== name && user, job_title, department].filter(Boolean).join(' · ')}</p>
        {standing !== 'enabled' && <p className="mt-1">{t(`standings.${standing}`)}</p>}
      </div>
      {namesake && (
        <Callout
          kind="info"
          actions={
            <Button asChild size="sm">
              <Link href={accessAddress(id, { user: namesake })}>{t('includeNamesake')}</Link>
            </Button>
          }
        >
          {t('namesake', { address: namesake })}
        </Callout>
      )}
    </>
  );
}
