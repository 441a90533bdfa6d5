import { useTranslations } from 'next-intl';
import { useApiQuery } from '@/components/api/hooks';
import { Callout } from '@/components/ui/callout';
import { RelativeTime } from '@/components/ui/time';
import type { OperationOutput } from '@/server/api/handlers';

type Directory = OperationOutput<'listDirectoryUsers'>['directory'];

/** How the latest try to read a customer's users went. Without an id, nothing is asked. */
export const useDirectoryRead = (id: string | null) => useApiQuery('listDirectoryUsers', id ? { id, limit: 1 } : null);

export function UsersUnreadNotice({ directory }: { directory: Directory | undefined }) {
  const t = useTranslations('directory.unread');
  if (!directory?.problem) return null;
  return (
    <Callout kind="warning" title={t('title')}>
      <p>{t('consequence')}</p>
      <p className="mt-1.5">
        {t.rich('tried', { time: () => <RelativeTime key="tried" value={directory.read_at} /> })} {directory.problem}
      </p>
    </Callout>
  );
}
