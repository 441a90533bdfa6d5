import { useTranslations } from 'next-intl';
import type { Scan } from '@/components/api/types';
import { cn } from '@/components/ui/cn';
import { isActive, progressOf, unreadCount } from './scan-state';

/** How many sites a scan's counts stand for, and how many they leave out. */
export function Coverage({ scan, inline }: { scan: Scan; inline?: boolean }) {
  const t = useTranslations('scans.coverage');
  const { done, total } = progressOf(scan);
  const unread = unreadCount(scan);
  if (total === 0) return <span className="text-muted">{t(isActive(scan) ? 'finding' : 'nothing')}</span>;
  return (
    <span className={cn('flex tabular-nums', inline ? 'gap-2' : 'flex-col')}>
      <span>{isActive(scan) ? t('progress', { done, total }) : t('sites', { total })}</span>
      {unread > 0 && <span className="font-medium text-amber text-xs">{t('unread', { count: unread })}</span>}
    </span>
  );
}
