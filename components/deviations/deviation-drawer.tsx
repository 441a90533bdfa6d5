import { useTranslations } from 'next-intl';
import { useApiQuery } from '@/components/api/hooks';
import type { Deviation } from '@/components/api/types';
import { placeName } from '@/components/places/place';
import { siteName } from '@/components/targets/target';
import { Callout } from '@/components/ui/callout';
import { Copyable } from '@/components/ui/copy-button';
import { Detail, Details } from '@/components/ui/details';
import { Drawer } from '@/components/ui/drawer';
import { ErrorState } from '@/components/ui/error-state';
import { Section } from '@/components/ui/section';
import { LinesSkeleton } from '@/components/ui/skeleton';
import { DeviationRisk, hasMembers, PrincipalName, Reach } from './deviation';
import { LinkDetails } from './link-details';
import { Members } from './members';

interface DeviationDrawerProps {
  scanId: string;
  id: string;
  /** The row, if it is on the table's page. A shared address may name one that is not. */
  listed: Deviation | undefined;
  onClose: () => void;
}

export function DeviationDrawer({ scanId, id, listed, onClose }: DeviationDrawerProps) {
  const t = useTranslations('deviations');
  const query = useApiQuery('getDeviation', listed ? null : { id: scanId, deviation_id: id });
  const deviation = listed ?? query.data;
  if (!deviation) {
    return (
      <Drawer title={t('one')} onClose={onClose}>
        {query.error ? <ErrorState error={query.error} onRetry={query.refetch} /> : <LinesSkeleton />}
      </Drawer>
    );
  }

  const { link, folded_count } = deviation;
  const subtitle = (
    <>
      <DeviationRisk deviation={deviation} />
      {t(`why.${reasonForRisk(deviation)}`)}
    </>
  );
  return (
    <Drawer title={placeName(deviation)} subtitle={subtitle} onClose={onClose}>
      <Section level={3} title={t('grant')}>
        <Details>
          <Detail label={t('principal')}>
            <PrincipalName deviation={deviation} />
            <p className="text-muted">
              <Reach deviation={deviation} />
            </p>
          </Detail>
          <Detail label={t('role')}>{deviation.role_name}</Detail>
          <Detail label={t('site')}>{siteName(deviation.site_url, deviation.site_title)}</Detail>
          <Detail label={t(`objectTypes.${deviation.object_type}`)}>
            <Copyable value={deviation.object_url} label={t('address')} />
          </Detail>
          {folded_count > 0 && <Detail label={t('folded')}>{t('foldedLong', { count: folded_count })}</Detail>}
          {!link && (
            <Detail label={t('login')}>
              <Copyable value={deviation.principal_login} label={t('login')} />
            </Detail>
          )}
        </Details>
      </Section>
      {deviation.principal_deleted && <Callout kind="info">{t('deletedGroup')}</Callout>}
      {link && <LinkDetails link={link} />}
      {hasMembers(deviation) && !deviation.principal_deleted && <Members scanId={scanId} deviation={deviation} />}
    </Drawer>
  );
}

function reasonForRisk({ risk, link, guest_count, principal_kind }: Deviation) {
  if (link?.expired) return 'expired';
  if (risk !== 'high') return risk;
  if (guest_count > 0 || principal_kind === 'guest') return 'guest';
  return link?.audience === 'unknown' ? 'unknownAudience' : 'high';
}
