import { useTranslations } from 'next-intl';
import type { Deviation } from '@/components/api/types';
import { RiskBadge } from '@/components/risk/risk';
import type { PrincipalKind } from '@/server/sources/sharepoint/vocabulary';

const KINDS_WITH_MEMBERS: PrincipalKind[] = ['directory_group', 'directory_owners', 'site_group', 'link'];

export const hasMembers = ({ principal_kind }: Deviation) => KINDS_WITH_MEMBERS.includes(principal_kind);

export function DeviationRisk({ deviation: { risk, link } }: { deviation: Deviation }) {
  return <RiskBadge risk={risk} organisationLink={link?.audience === 'organization'} />;
}

/** SharePoint names a link's group with two ids, so a link goes by its audience instead. */
export function PrincipalName({ deviation: { link, principal_name } }: { deviation: Deviation }) {
  const t = useTranslations('deviations.link.names');
  return link ? t(link.audience) : principal_name;
}

/** Whom a grant reaches, in a few words. */
export function Reach({ deviation }: { deviation: Deviation }) {
  const t = useTranslations('deviations');
  const { link, principal_kind, principal_email, people_count: people, guest_count: guests } = deviation;
  const kind = t(`principalKinds.${principal_kind}`);
  const words = hasMembers(deviation)
    ? [
        !link && kind,
        link?.audience === 'anyone' && t('reach.public'),
        link?.expired && t('reach.expired'),
        link?.audience === 'anyone' && !link.problem && !link.expires_at && t('reach.neverExpires'),
        link?.requires_password && t('reach.password'),
        deviation.principal_deleted && t('reach.deleted'),
        people > 0 &&
          t(`reach.${guests === 0 ? 'people' : guests === people ? 'guests' : 'peopleAndGuests'}`, { people, guests }),
      ]
    : [kind, principal_email];
  const known = words.filter(Boolean).join(' · ');
  const unread = hasMembers(deviation) && !deviation.members_complete;
  return (
    <>
      {unread && <span className="font-medium text-amber">{t('reach.unread')}</span>}
      {unread && known && ' · '}
      {known}
    </>
  );
}
