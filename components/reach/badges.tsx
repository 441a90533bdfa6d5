import { useTranslations } from 'next-intl';
import { Badge } from '@/components/ui/badge';
import type { Party } from './types';

export function StaleBadge({ stale }: { stale: boolean }) {
  const t = useTranslations('reach');
  return stale && <Badge tone="amber">{t('stale')}</Badge>;
}

/** What is unusual about a person or group. An enabled member of staff has none. */
export function PartyBadges({ kind, standing, group_state }: Pick<Party, 'kind' | 'standing' | 'group_state'>) {
  const t = useTranslations('reach.badges');
  return (
    <>
      {kind === 'guest' && <Badge tone="orange">{t(standing === 'sharepoint_only' ? standing : 'guest')}</Badge>}
      {(standing === 'disabled' || standing === 'deleted') && <Badge>{t(standing)}</Badge>}
      {group_state === 'deleted' && <Badge>{t('deleted')}</Badge>}
      {group_state === 'unread' && <Badge tone="amber">{t('unread')}</Badge>}
    </>
  );
}
