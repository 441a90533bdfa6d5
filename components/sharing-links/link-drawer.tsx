import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { useApiQuery } from '@/components/api/hooks';
import { useCurrentCustomer } from '@/components/customers/customer-layout';
import { LinkDetails } from '@/components/deviations/link-details';
import { findingsAddress } from '@/components/findings/findings-address';
import { placeName, placeTrail } from '@/components/places/place';
import { accessAddress } from '@/components/reach/addresses';
import { MemberList } from '@/components/reach/member-list';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Copyable } from '@/components/ui/copy-button';
import { Drawer } from '@/components/ui/drawer';
import { ErrorState } from '@/components/ui/error-state';
import { LinesSkeleton } from '@/components/ui/skeleton';
import { AudienceBadge } from './link';

export function LinkDrawer({ id, onClose }: { id: string; onClose: () => void }) {
  const t = useTranslations();
  const customer = useCurrentCustomer();
  const { data, error, refetch } = useApiQuery('getSharingLink', { id: customer.id, link_id: id });
  if (!data) {
    return (
      <Drawer title={t('deviations.link.title')} onClose={onClose}>
        {error ? <ErrorState error={error} onRetry={refetch} /> : <LinesSkeleton />}
      </Drawer>
    );
  }

  const { link, finding, object_url } = data;
  const subtitle = (
    <>
      <AudienceBadge link={link} />
      {placeTrail(data)}
    </>
  );
  return (
    <Drawer title={placeName(data)} subtitle={subtitle} onClose={onClose}>
      {data.stale && <Callout kind="warning">{t('reach.staleLong')}</Callout>}
      <div className="flex flex-col gap-3">
        <Copyable value={object_url} label={t('deviations.address')} />
        <div className="flex flex-wrap gap-2">
          {finding && (
            <Button asChild variant="primary">
              <Link href={findingsAddress({ customer: customer.id, finding: finding.id })}>
                {t('sharingLinks.openFinding')}
              </Link>
            </Button>
          )}
          <Button asChild>
            <Link href={accessAddress(customer.id, { object: object_url })}>{t('reach.ask.object.question')}</Link>
          </Button>
        </div>
        <p className="text-muted">
          {t(`sharingLinks.finding.${finding?.state === 'accepted' ? 'accepted' : finding ? 'open' : 'none'}`)}
        </p>
      </div>
      <LinkDetails link={link} />
      <MemberList
        title={t('sharingLinks.recipients')}
        principalId={data.id}
        complete={data.members_complete}
        audience={link.expired ? null : link.audience}
      />
    </Drawer>
  );
}
