import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { useApiQuery, useRefreshOnChange } from '@/components/api/hooks';
import type { OnboardingLink } from '@/components/api/types';
import { SiteAddresses } from '@/components/connection/selected-sites';
import { LinkMailDetail } from '@/components/notices/link-mail';
import { Button } from '@/components/ui/button';
import { Copyable } from '@/components/ui/copy-button';
import { Detail, Details } from '@/components/ui/details';
import { Drawer } from '@/components/ui/drawer';
import { ErrorState } from '@/components/ui/error-state';
import { Section } from '@/components/ui/section';
import { LinesSkeleton } from '@/components/ui/skeleton';
import { Time } from '@/components/ui/time';
import { CLOUDS } from '@/server/clients/clouds';
import { AttemptProblem, AttemptSteps } from './attempt';
import { isLive, isUnderWay } from './link-state';
import { LinkStatus } from './link-status';
import { RevokeButton } from './revoke-button';
import { useLinkWords } from './use-link-words';

export function LinkDrawer({ id, onClose }: { id: string; onClose: () => void }) {
  const t = useTranslations('onboarding.drawer');
  // Whoever opens this may be on the phone with the administrator, so a link that is still unused is watched too.
  const query = useApiQuery('getLink', { id }, { liveWhile: (link) => isLive(link) || isUnderWay(link) });
  const link = query.data;
  useRefreshOnChange(link?.state);
  return (
    <Drawer title={link?.name ?? t('title')} subtitle={link && <LinkStatus state={link.state} />} onClose={onClose}>
      {link && <LinkView link={link} />}
      {!link && (query.error ? <ErrorState error={query.error} onRetry={query.refetch} /> : <LinesSkeleton />)}
    </Drawer>
  );
}

function LinkView({ link }: { link: OnboardingLink }) {
  const t = useTranslations();
  const asksFor = useLinkWords();
  return (
    <>
      <AttemptProblem forOnlooker attempt={link} />
      <Details>
        <Detail label={t('onboarding.columns.asks')}>
          {asksFor(link)}
          {link.selected_sites && <SiteAddresses sites={link.selected_sites} />}
        </Detail>
        <Detail label={t('connection.tenantId')}>
          <Copyable value={link.tenant_id} label={t('connection.tenantId')} />
        </Detail>
        <Detail label={t('connection.cloud')}>{CLOUDS[link.cloud].name}</Detail>
        <Detail label={t('onboarding.columns.created')}>
          <Time value={link.created_at} />
          <p className="text-muted">{link.created_by}</p>
        </Detail>
        <Detail label={t(link.ended_at ? 'onboarding.drawer.ended' : 'onboarding.columns.expires')}>
          <Time value={link.ended_at ?? link.expires_at} />
        </Detail>
        {link.mail_id && <LinkMailDetail id={link.mail_id} />}
        {link.route && <Detail label={t('onboarding.drawer.route')}>{t(`onboarding.routes.${link.route}`)}</Detail>}
      </Details>
      {link.steps.length > 0 && (
        <Section level={3} title={t('onboarding.steps.title')}>
          <AttemptSteps attempt={link} />
        </Section>
      )}
      <div className="flex flex-wrap gap-2">
        <Button asChild size="sm">
          <Link href={`/customers/${link.tenant_profile_id}/settings`}>{t('scans.openCustomer')}</Link>
        </Button>
        <RevokeButton link={link} />
      </div>
    </>
  );
}
